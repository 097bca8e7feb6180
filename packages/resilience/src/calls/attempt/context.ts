import type { CallContext } from "@switchgear/core";
import { type Enclosing, recognise } from "../enclosing.js";

type Listener = (reason: unknown) => void;

/** A signal takes longer to make than the rest of a call, so it is made when it is first needed. */
export class Context implements CallContext {
  readonly #owner: Enclosing;
  #controller: AbortController | undefined;
  #listeners: Listener[] | undefined;

  constructor(
    readonly attempt: number,
    owner: Enclosing,
  ) {
    this.#owner = owner;
  }

  get signal(): AbortSignal {
    return this.#control().signal;
  }

  onAbort(listener: Listener): void {
    if (this.#controller?.signal.aborted) listener(this.signal.reason);
    else if (this.#listeners) this.#listeners.push(listener);
    else this.#listeners = [listener];
  }

  /** It is static so that the work, which has the context, does not have this. */
  static abort(context: Context, reason: unknown): void {
    const controller = context.#control();
    const { signal } = controller;
    // Through the signal, so that a listener that throws cannot upset the guard.
    for (const listener of context.#listeners ?? []) {
      signal.addEventListener("abort", () => listener(signal.reason));
    }
    controller.abort(reason);
  }

  #control(): AbortController {
    if (this.#controller) return this.#controller;
    this.#controller = new AbortController();
    recognise(this.#controller.signal, this.#owner);
    return this.#controller;
  }
}
