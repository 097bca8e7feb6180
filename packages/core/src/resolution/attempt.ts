import { checkFunction } from "../errors/arguments.js";
import { needOf } from "../keys/forms.js";
import type { Dependency } from "../keys/key.js";
import { discard } from "../lifecycle/orphans.js";
import type { Instance } from "../model/instance.js";
import type { Scope } from "../model/scope.js";
import type { Context, WaitOptions } from "../registry/spec.js";
import {
  ambient,
  ambientScope,
  holdStorage,
  isCurrent,
  releaseStorage,
  within,
} from "./ambient.js";

/**
 * One call of a constructor, and the context that it receives. The functions are made when they are
 * read, so that they can be destructured and cost nothing when they are not.
 */
export class Attempt implements Context {
  /** `running` until it `succeeded`, or is `over`: failed, or given up and no longer waited for. */
  #status: "running" | "succeeded" | "over" = "running";
  #controller: AbortController | undefined;
  /** Whether it is counted as running, and holds the storage if it is `followed`. */
  #active = true;
  readonly #consumer: string | undefined;
  /** Set if the constructor reported its own death before it finished. */
  death: { reason: unknown } | undefined;
  /** Time spent waiting for dependencies, which a policy does not count against it. */
  waiting: { count: number; since: number; totalMs: number } | undefined;

  /** Whether what it resolves from the container after an `await` is a dependency. */
  readonly traced: boolean;
  /** Whether such a call is known to be its own at all, which is enough to see a cycle. */
  readonly followed: boolean;
  /** The `runInScope` around it, if it may see one. A component that outlives the scope may not. */
  readonly outerScope: Scope | undefined;
  /** What the instance had before this attempt, and keeps if it is abandoned. */
  readonly linksBefore: Instance["links"];
  readonly missingBefore: number;

  constructor(
    readonly instance: Instance,
    /** From 1. A start hook runs as attempt 0: it can wait for keys, but not depend on them. */
    readonly attempt: number,
  ) {
    const { build, registration } = instance;
    const keeper = build?.keeper;
    this.traced = attempt === 0 || (keeper !== undefined && keeper.registration.mode !== "scoped");
    this.outerScope = this.traced ? undefined : ambientScope();
    // Turning the storage on is too dear for every request, but `runInScope` has it on already, and
    // a key on a cycle seldom gets past its first build.
    this.followed = this.traced || this.outerScope !== undefined || registration.builds === 0;
    this.linksBefore = instance.links;
    this.missingBefore = instance.missing?.length ?? 0;
    if (instance.exclusive) this.#consumer = build?.parent?.registration.name;
    ambient.attempts++;
    if (this.followed) holdStorage();
  }

  get key(): string {
    return this.instance.registration.name;
  }

  get consumer(): string | undefined {
    return this.#consumer;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get resolve() {
    return async <T>(dependency: Dependency<T>, options?: WaitOptions) => {
      const { scope } = this.instance;
      const resolve = () => scope.family.operations.resolve(scope, needOf(dependency), options);
      return this.#ask(resolve) as Promise<T>;
    };
  }

  get get() {
    return <T>(dependency: Dependency<T>) => {
      const { scope } = this.instance;
      const { operations } = scope.family;
      // Called directly where it can be, so that a chain of these fits the stack.
      if (this.#active && isCurrent(this)) return operations.get(scope, needOf(dependency)) as T;
      return this.#ask(() => operations.get(scope, needOf(dependency))) as T;
    };
  }

  get call(): Context["call"] {
    const { instance } = this;
    instance.registration.guardsItself = true;
    return (work, options) =>
      instance.scope.family.operations.callInstance(instance, work, options) as Promise<never>;
  }

  get defer() {
    return (cleanup: () => unknown) => {
      checkFunction("A deferred cleanup", cleanup);
      const { instance } = this;
      const late = this.over || instance.life === "disposing" || instance.life === "gone";
      if (late) void discard(instance, (orphan) => (orphan.cleanups = [cleanup]));
      else (instance.cleanups ??= []).push(cleanup);
    };
  }

  get invalidate() {
    return (reason: unknown = new Error("it reported that it had died")) => {
      const { instance } = this;
      if (this.over || instance.links === undefined) return;
      if (instance.ready) instance.scope.family.operations.reportDeath(instance, reason);
      else this.death ??= { reason };
    };
  }

  get notice(): Context["notice"] {
    const { instance } = this;
    return (name, message, error) =>
      instance.scope.family.operations.notice(instance, name, message, error);
  }

  /** Whether it is running and its result is still wanted. */
  get active(): boolean {
    return this.#active;
  }

  get over(): boolean {
    return this.#status === "over";
  }

  /** Tells a running constructor that its result is no longer wanted. */
  abort(reason: unknown): void {
    if (!this.#active) return;
    this.#deactivate();
    (this.#controller ??= new AbortController()).abort(reason);
  }

  end(status: "succeeded" | "over"): void {
    if (this.#active) this.#deactivate();
    this.#status = status;
  }

  #deactivate(): void {
    this.#active = false;
    ambient.attempts--;
    if (this.followed) releaseStorage();
  }

  #ask<R>(request: () => R): R {
    if (this.#active) return within(this, request, undefined);
    // An aborted constructor must not go on to build things that nobody will hold.
    this.#controller?.signal.throwIfAborted();
    return request();
  }
}
