import type { HttpService } from "@switchgear/http";
import { expect } from "vitest";

const PER_SECOND = 200;

export interface Sent {
  id: string;
  at: number;
  /** The status, or the code or message of the error. `undefined` while it is under way. */
  result?: number | string;
  tookMs?: number;
  /** The host of the replica that answered. */
  by?: string;
}

/** Sends 200 requests a second, by the clock and whether or not they are answered. */
export class Traffic {
  readonly sent: Sent[] = [];
  readonly #underWay: Promise<void>[] = [];
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly service: HttpService,
    methods: string[],
  ) {
    const began = performance.now();
    this.#timer = setInterval(() => {
      const due = ((performance.now() - began) / 1_000) * PER_SECOND;
      while (this.sent.length < due)
        this.#underWay.push(this.#send(methods[this.sent.length % methods.length]!));
    }, 1);
  }

  /** Lets that many seconds' worth of requests be sent. */
  async goOn(seconds: number) {
    const count = this.sent.length + seconds * PER_SECOND;
    const options = { timeout: seconds * 1_000 + 10_000 };
    await expect.poll(() => this.sent.length, options).toBeGreaterThanOrEqual(count);
  }

  since(time: number) {
    return this.sent.filter(({ at }) => at >= time);
  }

  /** Resolves to the requests that did not end in a 200. */
  async stop() {
    clearInterval(this.#timer);
    await Promise.all(this.#underWay);
    return this.sent.filter(({ result }) => result !== 200);
  }

  async #send(method: string) {
    const request: Sent = { id: String(this.sent.length), at: performance.now() };
    this.sent.push(request);
    try {
      const body = method === "GET" ? undefined : "{}";
      const response = await this.service.fetch(`/?id=${request.id}`, { method, body });
      request.by = await response.text();
      request.result = response.status;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      request.result = code ?? message;
    }
    request.tookMs = performance.now() - request.at;
  }
}
