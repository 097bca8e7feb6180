import type { CallContext } from "@switchgear/core";
import type { InnerCalls } from "./inner-calls.js";

/** A signal takes longer to make than the rest of a call, so it is made when it is first needed. */
export class Context implements CallContext {
  readonly #innerCalls: InnerCalls;
  #controller: AbortController | undefined;

  constructor(
    readonly attempt: number,
    innerCalls: InnerCalls,
  ) {
    this.#innerCalls = innerCalls;
  }

  get signal(): AbortSignal {
    return this.#control().signal;
  }

  /** It is static so that the work, which has the context, does not have this. */
  static abort(context: Context, reason: unknown): void {
    context.#control().abort(reason);
  }

  #control(): AbortController {
    if (this.#controller) return this.#controller;
    this.#controller = new AbortController();
    this.#innerCalls.recognise(this.#controller.signal);
    return this.#controller;
  }
}
