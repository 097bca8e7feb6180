/**
 * Tells a function which marked promise is waiting for it, through any number of `await`s.
 *
 * An `AsyncLocalStorage` would slow every promise in the process, and cannot tell a call that is
 * awaited from one that is not. The engine's asynchronous stack trace lists just the functions that
 * await, and costs nothing until it is read. So a marked promise is awaited by a function with a
 * name of its own, which is looked for there. Where the engine lists none, nothing is found.
 */

const MARKER_NAME = "awaitedBySwitchgear";
const MAX_FRAMES = 100;
const MAX_SPARE_MARKERS = 1000;

interface Marker<Subject> {
  readonly wait: (work: PromiseLike<unknown>) => Promise<void>;
  subject: Subject | undefined;
}

export class AwaitChains<Subject> {
  /** Unlike the prefix of another copy of this package. */
  readonly #prefix = `${MARKER_NAME}_${Math.random().toString(36).slice(2, 6)}_`;
  #made = 0;
  /** Weak, since a promise that never settles never gives its marker back. */
  readonly #markers = new Map<string, WeakRef<Marker<Subject>>>();
  readonly #collected = new FinalizationRegistry<string>((name) => this.#markers.delete(name));
  readonly #spare: Marker<Subject>[] = [];

  /** Settles as `work` does. Nothing else may subscribe to `work`, or its chain ends there. */
  mark(work: PromiseLike<unknown>, subject: Subject): Promise<void> {
    const marker = this.#spare.pop() ?? this.#newMarker();
    marker.subject = subject;
    return marker.wait(work);
  }

  /** The subject of the nearest marked promise that waits for the caller, who must await this. */
  async waitingSubject(): Promise<Subject | undefined> {
    // A function that returns a promise without awaiting it takes a few turns to join the chain.
    for (let turn = 0; turn < 4; turn++) await Promise.resolve();
    const [name = ""] = new RegExp(`${this.#prefix}\\d+`).exec(callersNames()) ?? [];
    return this.#markers.get(name)?.deref()?.subject;
  }

  #newMarker(): Marker<Subject> {
    const name = `${this.#prefix}${++this.#made}`;
    const wait = async (work: PromiseLike<unknown>) => {
      try {
        await work;
      } finally {
        marker.subject = undefined;
        if (this.#spare.length < MAX_SPARE_MARKERS) this.#spare.push(marker);
      }
    };
    const marker: Marker<Subject> = { wait, subject: undefined };
    Object.defineProperty(wait, "name", { value: name });
    this.#markers.set(name, new WeakRef(marker));
    this.#collected.register(marker, name);
    return marker;
  }
}

/** The stack trace, past whatever formats it in this process: a source map would rename a marker. */
function callersNames(): string {
  const format: unknown = Reflect.get(Error, "prepareStackTrace");
  const limit = Error.stackTraceLimit;
  const listNames = (_: Error, frames: NodeJS.CallSite[]) =>
    frames.map((frame) => frame.getFunctionName()).join();
  // Reflect.set, because a hardened runtime freezes Error.
  Reflect.set(Error, "prepareStackTrace", listNames);
  Reflect.set(Error, "stackTraceLimit", MAX_FRAMES);
  const stack = String(new Error().stack);
  Reflect.set(Error, "prepareStackTrace", format);
  Reflect.set(Error, "stackTraceLimit", limit);
  return stack;
}
