/** The share of an upload's time from which waiting for its source excuses the service. */
const SLOW_SHARE = 0.1;

/** A request's body that the caller gives as a stream, and what of its trouble is the caller's. */
export class Upload {
  /** Whether the caller's own stream threw. */
  failed = false;
  #beganAt = Infinity;
  #waitedMs = 0;
  /** Set while the next chunk is awaited. */
  #waitingSince: number | undefined;

  constructor(private readonly stream: AsyncIterable<Uint8Array>) {}

  /** Whether much of the time went on waiting for the caller's stream, rather than for the service. */
  get wasSlow(): boolean {
    const now = performance.now();
    const waitedMs = this.#waitedMs + (now - (this.#waitingSince ?? now));
    return waitedMs > 0 && waitedMs > SLOW_SHARE * (now - this.#beganAt);
  }

  /** `fetch` would begin to read at once, and leave nothing for a replica that does connect. */
  async *readOnce(sent: Promise<void>): AsyncGenerator<Uint8Array> {
    await sent;
    this.#beganAt = this.#waitingSince = performance.now();
    try {
      for await (const chunk of this.stream) {
        this.#stopWaiting();
        yield chunk;
        this.#waitingSince = performance.now();
      }
    } catch (error) {
      this.failed = true;
      throw error;
    } finally {
      this.#stopWaiting();
    }
  }

  #stopWaiting(): void {
    if (this.#waitingSince !== undefined) this.#waitedMs += performance.now() - this.#waitingSince;
    this.#waitingSince = undefined;
  }
}
