import { describeError } from "../errors/error-info.js";
import type { Instance } from "../model/instance.js";
import { lineage } from "../model/scope.js";
import { andThen, isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { runTeardown } from "./hooks.js";

/** The duty to dispose one object, shared by every instance that has it as its value. */
export interface Claim {
  holders: number;
  dispose: ((value: unknown) => unknown) | false;
}

function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

function ownDisposer(value: unknown): (() => unknown) | undefined {
  if (!isObject(value)) return undefined;
  const candidate = value as Partial<AsyncDisposable & Disposable & { close: unknown }>;
  try {
    const method = candidate[Symbol.asyncDispose] ?? candidate[Symbol.dispose] ?? candidate.close;
    return typeof method === "function" ? (method as () => unknown) : undefined;
  } catch {
    // A strict proxy, such as a checked environment or a mock, throws on a name it does not know.
    return undefined;
  }
}

export function isDisposable(value: unknown): boolean {
  return ownDisposer(value) !== undefined;
}

function disposeItself(value: unknown): unknown {
  const result = ownDisposer(value)?.call(value);
  if (!isThenable(result)) return undefined;
  return Promise.resolve(result).catch((error: unknown) => {
    // Node's servers refuse to be disposed unless listening, which one that has stopped is not.
    if (describeError(error).code !== "ERR_SERVER_NOT_RUNNING") throw error;
  });
}

/**
 * Gives the instance its value to dispose. When several keys have the same object, the last to let
 * go disposes it, in the way that the first said; a `dispose` function beats the default.
 */
export function own(instance: Instance, raw: unknown): void {
  instance.raw = raw;
  const declared = instance.registration.recipe.options.dispose;
  if (typeof declared !== "function" && !isDisposable(raw)) return;
  // A container that is registered in itself would wait for its own closing.
  if (lineage(instance.scope).some(({ front }) => front === raw)) return;
  const claims = isObject(raw) ? (instance.scope.family.claims ??= new WeakMap()) : undefined;
  const claim = claims?.get(raw as object) ?? { holders: 0, dispose: declared ?? disposeItself };
  if (declared && (claim.dispose === false || claim.dispose === disposeItself)) {
    claim.dispose = declared;
  }
  claim.holders++;
  claims?.set(raw as object, claim);
  instance.claim = claim;
}

/** Gives up the instance's claim. Returns the disposer if that was the last one. */
export function disown(instance: Instance): Claim["dispose"] {
  const { claim, raw } = instance;
  instance.claim = undefined;
  if (claim === undefined || --claim.holders > 0) return false;
  if (isObject(raw)) instance.scope.family.claims?.delete(raw);
  return claim.dispose;
}

/** Disposes the value, then runs the deferred cleanups, last first. Never fails. */
export function releaseBelongings(instance: Instance): Later {
  if (instance.claim === undefined && instance.cleanups === undefined) return undefined;
  const { raw, cleanups = [] } = instance;
  instance.cleanups = undefined;
  const dispose = disown(instance);
  let work = dispose ? runTeardown(instance, "dispose", () => dispose(raw)) : undefined;
  for (const cleanup of cleanups.reverse()) {
    work = andThen(work, () => runTeardown(instance, "cleanup", cleanup));
  }
  return work;
}

/** Moves what `from` has to dispose to `to`. */
export function moveBelongings(from: Instance, to: Instance): void {
  [to.raw, to.claim, to.cleanups] = [from.raw, from.claim, from.cleanups];
  from.raw = from.claim = from.cleanups = undefined;
}
