import type { ResetOptions } from "../contract/options.js";
import { closedError } from "../errors/build-errors.js";
import { setListeners, setState } from "../events/emit.js";
import { State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { prepend } from "../model/list.js";
import { beneathOverrides } from "../model/registration.js";
import { Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { noteHiding } from "../registry/lookup.js";
import { dropClaim } from "../teardown/claims.js";
import { close, endOfClosing } from "./close.js";
import { newSingletonInstance } from "./register.js";

/** Closes the container and opens it again, synchronously if its disposers are. */
export function reset(scope: Scope, options: ResetOptions = {}): Promise<void> {
  const { keepRegistrations = false, timeoutMs = 3000 } = options;
  if (scope.state === "closing") {
    const again = () => reset(scope, options);
    return endOfClosing(scope).then(again, again);
  }
  const ends = (instance: Instance) => {
    const { singleton, isOverride, scope: home } = instance.registration;
    const kept = keepRegistrations && home === scope && !isOverride;
    return !(kept && instance === singleton && instance.live);
  };
  const reopen = () => {
    scope.phase = Phase.Open;
    scope.slots = scope.hierarchy.lookups.slots;
    scope.workFailure = scope.cut = undefined;
    if (keepRegistrations) renewRegistrations(scope);
    else forgetRegistrations(scope);
    setState(scope, "idle");
    if (keepRegistrations) return;
    setListeners(scope, undefined);
    if (scope.parent === undefined) scope.hierarchy.callObservers = [];
  };
  if (scope.state !== "closed") return close(scope, { timeoutMs }, { ends, reopen });

  const { parent } = scope;
  if (parent !== undefined && parent.phase !== Phase.Open) return Promise.reject(closedError());
  if (parent !== undefined) parent.newestChild = prepend(parent.newestChild, scope);
  return Promise.resolve(reopen());
}

function forgetRegistrations(scope: Scope): void {
  const { catalog } = scope;
  catalog?.registrations.values().forEach((top) => catalog.remove(top));
  scope.catalog = undefined;
}

function renewRegistrations({ catalog }: Scope): void {
  if (catalog === undefined) return;
  for (const top of catalog.registrations.values()) {
    const real = beneathOverrides(top);
    if (real === undefined) {
      catalog.remove(top);
      continue;
    }
    catalog.put(real, top);
    noteHiding(real);
    real.builds = 0;
    real.lastBuild = real.failures = real.discovered = undefined;
    // After a close, its value has been disposed; it is all that the key has, so it comes back.
    if (real.singleton?.state === State.Disposed) dropClaim(newSingletonInstance(real));
  }
}
