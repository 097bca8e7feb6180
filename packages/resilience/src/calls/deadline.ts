/** The time that one call has, from now. `Infinity` is no deadline. */
export class Deadline {
  readonly beganAt = performance.now();

  constructor(readonly timeoutMs: number) {}

  remainingMs(now: number): number {
    return this.timeoutMs - (now - this.beganAt);
  }
}
