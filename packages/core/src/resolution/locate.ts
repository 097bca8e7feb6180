import { closedError, MAX_DEPTH, retiredMeanwhile, tooDeep } from "../errors/refusals.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { Build, Caller, Instance, stageOf, waiterOf } from "../model/instance.js";
import type { Holder } from "../model/instance.js";
import { link } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import { scopedIn } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { decorationsOf, findTargetOrThrow } from "../registry/lookup.js";
import { checkNotNested, join } from "./cycles.js";
import { checkLifetime, keeperOf, scopeFor } from "./placement.js";

/** The instance that `asker` should get: one to share, or a new one whose build has yet to begin. */
export function locate(registration: Registration, scope: Scope, asker: Holder): Instance {
  const { mode } = registration;
  if (registration.shared) return locateShared(registration, asker);
  if (mode === "transient") return create(registration, scope, asker, "asker");
  if (mode === "pooled" && asker instanceof Caller && asker.leasing) {
    return create(registration, registration.owner, asker, "asker");
  }

  const home = scopeFor(scope, asker);
  if (home !== scope) {
    // That scope may have a registration of its own, as it does for a supplied key.
    const own = findTargetOrThrow(home, registration.id);
    return locate(own, home, asker);
  }
  checkLifetime(registration, scope, asker);
  const existing = scopedIn(scope, registration);
  if (existing !== undefined) return share(existing, asker);
  if (!registration.recipe.options.supplied) return create(registration, scope, asker, "scope");
  const key = registration.name;
  const message =
    `"${key}" is supplied by each scope, and not by the one that builds what needs it. ` +
    "Call registerSingleton() on that one, or make the dependent scoped.";
  throw new SwitchgearError("NOT_REGISTERED", message, { key });
}

function locateShared(registration: Registration, asker: Holder): Instance {
  const { owner, base } = registration;
  if (owner.depth > 0) checkLifetime(registration, owner, asker);
  const stage = stageOf(asker);
  const staged = stage?.covers(registration) === true;
  let existing = staged ? stage.successors.get(registration) : registration.instance;
  // A stage keeps a successor that was retired, so that the refresh notices and starts over.
  if (staged && existing?.stale) throw retiredMeanwhile(registration.name);
  if (existing === undefined && base?.life === "live") {
    if (decorationsOf(owner, registration).length === 0) existing = registration.instance = base;
  }
  if (existing !== undefined) return share(existing, asker);
  return create(registration, owner, asker, staged ? "stage" : "registration");
}

function share(instance: Instance, asker: Holder): Instance {
  if (instance.error !== undefined) throw instance.error;
  if (instance.build !== undefined) {
    const waiter = waiterOf(asker);
    if (waiter !== undefined) join(instance, instance.build, waiter);
  }
  hold(asker, instance);
  return instance;
}

function hold(asker: Holder, instance: Instance): void {
  if (asker instanceof Instance || asker.leasing || instance.exclusive) link(asker, instance);
}

/** Makes an instance in `home`, and puts it in the `place` where others will find it to share. */
function create(
  registration: Registration,
  home: Scope,
  asker: Holder,
  place: "registration" | "stage" | "scope" | "asker",
): Instance {
  const { name, mode } = registration;
  if (home.phase === "disposing" || home.phase === "closed") throw closedError(name);
  const waiter = waiterOf(asker);
  if (waiter !== undefined && place === "asker") checkNotNested(registration, home, waiter);
  const stage = place === "stage" || place === "asker" ? stageOf(asker) : undefined;
  const build = new Build(waiter, keeperOf(asker), stage);
  if (build.depth > MAX_DEPTH) throw tooDeep(name);

  const instance = new Instance(registration, home);
  instance.build = build;
  instance.proxy = mode === "pooled" || mode === "singleton";
  if (place === "asker") instance.exclusive = true;
  else build.keeper = instance;
  if (place === "registration") registration.instance = instance;
  else if (place === "stage") stage?.successors.set(registration, instance);
  else if (place === "scope") (home.scoped ??= new Map()).set(registration, instance);
  hold(asker, instance);
  return instance;
}
