import { closedError } from "../errors/refusals.js";
import { setListeners, setState } from "../introspection/emit.js";
import type { Instance } from "../model/instance.js";
import { link } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { seed } from "../registry/register.js";
import { disown } from "./belongings.js";
import { close, endOfClosing } from "./close.js";
import type { ResetOptions } from "./options.js";

/** Closes the container and opens it again, synchronously if its disposers are. */
export function reset(scope: Scope, options: ResetOptions = {}): Promise<void> {
  const { keepRegistrations = false, timeoutMs = 3000 } = options;
  if (scope.state === "closing") {
    const again = () => reset(scope, options);
    return endOfClosing(scope).then(again, again);
  }
  const spares = (instance: Instance) => {
    const { base, overriding, owner } = instance.registration;
    const kept = keepRegistrations && owner === scope && !overriding;
    return kept && instance === base && instance.life === "live";
  };
  const reopen = () => {
    scope.phase = "open";
    if (keepRegistrations) renewRegistrations(scope);
    else scope.catalog = undefined;
    setState(scope, "idle");
    if (keepRegistrations) return;
    setListeners(scope, undefined);
    if (scope.parent === undefined) scope.family.callObservers = undefined;
  };
  if (scope.state !== "closed") return close(scope, { timeoutMs }, { spares, reopen });

  const { parent } = scope;
  if (parent !== undefined && parent.phase !== "open") return Promise.reject(closedError());
  if (parent?.children !== undefined) link<Scope>(scope, parent.children);
  return Promise.resolve(reopen());
}

function renewRegistrations({ catalog }: Scope): void {
  for (const top of [...(catalog?.registrations.values() ?? [])]) {
    let real: Registration | undefined = top;
    while (real?.overriding) real = real.beneath;
    if (real === undefined) {
      catalog?.remove(top);
      continue;
    }
    catalog?.put(real, top);
    real.builds = real.builtFrom = real.builtAt = 0;
    real.trouble = real.discovered = undefined;
    // After a close, its value has been disposed; it is all that the key has, so it comes back.
    if (real.base?.life === "gone") disown(seed(real));
  }
}
