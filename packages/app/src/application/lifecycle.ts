import {
  SwitchgearError,
  type CloseOptions,
  type Container,
  type StartOptions,
} from "@switchgear/core";

/** The application's part in starting and closing. */
export interface Steps {
  prepare(): Promise<void>;
  startOptions(): StartOptions | undefined;
  closeOptions(): CloseOptions;
  /** Adds to a failure what the container cannot know. */
  explain(error: unknown): unknown;
}

const ignore = () => undefined;

/** Starts a container once, keeps its `run` hooks going, and tells how it all ended. */
export class Lifecycle {
  readonly closed: Promise<void>;
  starting: Promise<void> | undefined;
  #running: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  readonly #ended: Promise<void>;

  constructor(
    private readonly container: Container,
    private readonly steps: Steps,
  ) {
    this.#ended = new Promise((resolve) => {
      container.on((event) => event.type === "state" && event.state === "closed" && resolve(), {
        routine: false,
      });
    });
    this.closed = this.#ended.then(async () => {
      await this.starting;
      await this.#running;
      await this.#closing;
    });
    this.closed.catch(ignore);
  }

  start(): Promise<void> {
    return (this.starting ??= this.#start());
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  checkOpen(verb: string): void {
    if (this.container.state !== "closing" && this.container.state !== "closed") return;
    throw new SwitchgearError("CLOSED", `Cannot ${verb}: the application has been closed.`);
  }

  async #start(): Promise<void> {
    const { container, steps } = this;
    try {
      this.checkOpen("start");
      const closeTimeoutMs = steps.closeOptions().timeoutMs;
      // A step that hangs must not outlast the container.
      await Promise.race([steps.prepare(), this.#ended]);
      await container.start(steps.startOptions());
      this.checkOpen("start");
      // It selects nothing, or the optional keys that have just failed would be tried again.
      this.#running = container.run({ only: [], closeTimeoutMs }).catch((error: unknown) => {
        throw steps.explain(error);
      });
      this.#running.catch(ignore);
    } catch (error) {
      // Why it did not start matters more than what went wrong in clearing up.
      await this.close().catch(ignore);
      throw steps.explain(error);
    }
  }

  async #close(): Promise<void> {
    let options: CloseOptions = {};
    try {
      options = this.steps.closeOptions();
    } finally {
      const delayMs = this.container.state === "started" ? options.delayMs : 0;
      await this.container.close({ ...options, delayMs });
    }
  }
}
