interface Waiter {
  wake: () => void;
  next?: Waiter;
}

/** Runs pieces of work in the order in which they were given, up to `width` of them at a time. */
export class Turns {
  #free: number;
  /** A linked list, because a burst can put many thousands in line. */
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(width = 1) {
    this.#free = width;
  }

  async take<T>(work: () => T | Promise<T>): Promise<T> {
    const end = await this.begin();
    try {
      return await work();
    } finally {
      end();
    }
  }

  /** Waits for a turn, and resolves to the way to end it. Ending it again does nothing. */
  async begin(): Promise<() => void> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((wake) => this.#join({ wake }));
    let ended = false;
    return () => {
      if (!ended) this.#passOn();
      ended = true;
    };
  }

  #join(waiter: Waiter): void {
    if (this.#last) this.#last.next = waiter;
    else this.#first = waiter;
    this.#last = waiter;
  }

  #passOn(): void {
    const waiter = this.#first;
    this.#first = waiter?.next;
    if (!this.#first) this.#last = undefined;
    if (waiter) waiter.wake();
    else this.#free++;
  }
}
