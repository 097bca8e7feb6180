import { callInstance } from "../calls/call.js";
import type { WaitOptions } from "../contract/call-options.js";
import type { Container } from "../contract/container.js";
import type { Dependency } from "../contract/keys.js";
import type { Context } from "../contract/spec.js";
import { checkFunction } from "../errors/arguments.js";
import { notice } from "../events/emit.js";
import { needOf } from "../keys/need.js";
import { AttemptState } from "../model/attempt.js";
import type { Attempt } from "../model/attempt.js";
import { isOnStack, within } from "../model/frames.js";
import { askingKey } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { WorkFailure } from "../model/instance.js";
import { reportDeath } from "../operations/invalidate.js";
import { policyStateOf } from "../registry/policies.js";
import { get, resolve } from "../resolution/request.js";
import { failureOfOwner } from "../teardown/cut-short.js";
import { disposeLeftover } from "../teardown/leftovers.js";

/** Its functions are made when they are read, so they can be destructured and otherwise cost nothing. */
export class BuildContext implements Context {
  readonly #attempt: Attempt;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  get key(): string {
    return this.#attempt.instance.registration.name;
  }

  get consumer(): string | undefined {
    const { instance } = this.#attempt;
    if (instance.registration.mode !== "transient") return undefined;
    return askingKey(instance)?.registration.name;
  }

  get attempt(): number {
    return this.#attempt.number;
  }

  get signal(): AbortSignal {
    return this.#attempt.signal;
  }

  get failure(): WorkFailure | undefined {
    const { instance, failure } = this.#attempt;
    return instance.longLived ? undefined : (failure ?? failureOfOwner(instance));
  }

  get resolve() {
    const { scope } = this.#attempt.instance;
    return async <T>(dependency: Dependency<T>, options?: WaitOptions) =>
      this.#ask(() => resolve(scope, needOf(dependency), options)) as Promise<T>;
  }

  get get() {
    const attempt = this.#attempt;
    return <T>(dependency: Dependency<T>) => {
      const [{ scope }, need] = [attempt.instance, needOf(dependency)];
      // Called directly where it can be, so that a chain of these fits the stack.
      if (attempt.active && isOnStack(attempt)) return get(scope, need, Owner.Dependent) as T;
      return this.#ask(() => get(scope, need, Owner.Dependent)) as T;
    };
  }

  get call(): Context["call"] {
    const { instance } = this.#attempt;
    policyStateOf(instance.registration).guardsItself = true;
    return (work, options) => callInstance(instance, work, options) as Promise<never>;
  }

  get createScope() {
    const container = this.#attempt.instance.scope.container as Container;
    return () => container.createScope();
  }

  get defer() {
    return (cleanup: () => unknown) => {
      checkFunction("A deferred cleanup", cleanup);
      const { instance, state } = this.#attempt;
      const late =
        state === AttemptState.Over ||
        instance.state === State.Disposing ||
        instance.state === State.Disposed;
      if (late) void disposeLeftover(instance, (leftover) => (leftover.cleanups = [cleanup]));
      else (instance.cleanups ??= []).push(cleanup);
    };
  }

  get invalidate() {
    const attempt = this.#attempt;
    return (reason: unknown = new Error("it reported that it had died")) => {
      const { instance, state } = attempt;
      if (
        state === AttemptState.Over ||
        instance.state === State.Disposed ||
        instance.state === State.GivenAway
      )
        return;
      if (instance.built) reportDeath(instance, reason);
      else attempt.failure ??= { error: reason };
    };
  }

  get notice(): Context["notice"] {
    const { scope, registration } = this.#attempt.instance;
    return (name, message, error) => notice(scope, registration.name, name, message, error);
  }

  #ask<R>(request: () => R): R {
    const attempt = this.#attempt;
    if (attempt.active) return within(attempt, request, undefined);
    // An aborted constructor must not go on to build things that nobody will hold.
    attempt.controller?.signal.throwIfAborted();
    return request();
  }
}
