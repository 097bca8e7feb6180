/** Decides who disposes a value: the last instance to let go of it, and only that one. */
import { describeError } from "../errors/error-info.js";
import { Owner, State } from "../model/instance.js";
import type { Claim, Instance } from "../model/instance.js";
import type { Scope } from "../model/scope.js";
import { isThenable } from "../timing/later.js";

/** The claim of a value that is about to be given away, and is looked at only if it is not. */
const POSTPONED: Claim = { holders: 0, dispose: false };

function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

function ownDisposer(value: unknown): (() => unknown) | undefined {
  if (value === undefined || value === null) return undefined;
  const candidate = value as Partial<AsyncDisposable & Disposable & { close: unknown }>;
  try {
    const method = candidate[Symbol.asyncDispose] ?? candidate[Symbol.dispose] ?? candidate.close;
    return typeof method === "function" ? (method as () => unknown) : undefined;
  } catch {
    // A strict proxy, such as a checked environment or a mock, throws on a name it does not know.
    return undefined;
  }
}

function disposeItself(value: unknown): unknown {
  const result = ownDisposer(value)?.call(value);
  if (!isThenable(result)) return undefined;
  return Promise.resolve(result).catch((error: unknown) => {
    // Node's servers refuse to be disposed unless listening, which one that has stopped is not.
    if (describeError(error).code !== "ERR_SERVER_NOT_RUNNING") throw error;
  });
}

/** Gives the instance its value to dispose. */
export function takeValue(instance: Instance, raw: unknown): void {
  const { keeper, state } = instance;
  instance.raw = raw;
  const toBeGivenAway = keeper.owner === Owner.Caller && keeper.scope.depth === 0;
  instance.claim = toBeGivenAway && state === State.Building ? POSTPONED : newClaim(instance);
}

/** Call when the instance is retired, and so will not be given away after all. */
export function confirmClaim(instance: Instance): void {
  if (instance.claim === POSTPONED) instance.claim = newClaim(instance);
}

/** An object is disposed in the way that its first holder said, but a `dispose` beats the default. */
function newClaim({ raw, registration, scope }: Instance): Claim | undefined {
  const declared = registration.recipe.options.dispose;
  if (typeof declared !== "function" && ownDisposer(raw) === undefined) return undefined;
  // A container that is registered in itself would wait for its own closing.
  for (let next: Scope | undefined = scope; next; next = next.parent) {
    if (next.container === raw) return undefined;
  }
  const { claims } = scope.hierarchy;
  const claim = claims.get(raw);
  if (claim === undefined) {
    const first = { holders: 1, dispose: declared ?? disposeItself };
    if (isObject(raw)) claims.add(raw, first);
    return first;
  }
  if (declared && (claim.dispose === false || claim.dispose === disposeItself)) {
    claim.dispose = declared;
  }
  claim.holders++;
  return claim;
}

/** Gives up the instance's claim. Returns the disposer if that was the last one. */
export function dropClaim(instance: Instance): Claim["dispose"] {
  const { claim } = instance;
  instance.claim = undefined;
  if (claim === undefined || claim === POSTPONED || --claim.holders > 0) return false;
  instance.scope.hierarchy.claims.delete(instance.raw, claim);
  return claim.dispose;
}
