import { MAX_DEPTH, tooDeep } from "../errors/refusals.js";
import type { Form, Need } from "../keys/forms.js";
import { Instance, waiterOf } from "../model/instance.js";
import type { Holder, Supply } from "../model/instance.js";
import { link } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { aliasTarget, find, findOrThrow, members } from "../registry/lookup.js";
import { runBuild } from "./build.js";
import { constant, Group, Guarded, rethrowThrough, rethrowUnlessForgivable } from "./composites.js";
import { cycleError } from "./cycles.js";
import { locate } from "./locate.js";
import { peek } from "./placement.js";
import { borrow } from "./pool.js";

/**
 * Finds or begins to build what `asker` needs, and links the two. The result may still be building;
 * a failure that is already known is thrown.
 */
export function supply(need: Need, scope: Scope, asker: Holder): Supply {
  if (typeof need === "object") return supplyForm(need, scope, asker);
  const registration = findOrThrow(scope, need);
  if (registration.mode === "alias") return supplyAliased(registration, scope, asker);
  const waiter = registration.shared ? waiterOf(asker) : undefined;
  // A start hook that asks for its own key has the value already, and would wait for itself.
  const own = waiter?.registration === registration && waiter.activity?.inStartHook;
  return own ? constant(waiter.value) : obtain(registration, scope, asker);
}

function supplyForm(form: Form, scope: Scope, asker: Holder): Supply {
  switch (form.kind) {
    case "optional":
      return supplyOptional(form.need, scope, asker);
    case "each":
      return new Group(form.needs.map((need) => supply(need, scope, asker)));
    case "all": {
      const ids = members(scope, form.id, form.tagged).map(({ id }) => id);
      const needs = form.built ? ids.filter((id) => peek(scope, id, asker)) : ids;
      return supplyForm({ kind: "each", needs }, scope, asker);
    }
    case "ref":
      scope.family.hasOrdering = true;
      return constant(scope.family.operations.ref(scope, form.id));
  }
}

function supplyOptional(need: Need, scope: Scope, asker: Holder): Supply {
  const registration = typeof need === "object" ? undefined : find(scope, need);
  const goWithout = (error?: unknown): undefined => {
    if (error !== undefined) rethrowUnlessForgivable(error);
    if (typeof need === "object" || !(asker instanceof Instance) || asker.life !== "live") return;
    (asker.missing ??= []).push(need);
    if (registration !== undefined) link<Holder>(asker, registration);
  };
  // Looked up first, so that a key that is simply absent costs no error.
  if (registration === undefined && typeof need !== "object") return constant(goWithout());
  try {
    const supplied = supply(need, scope, asker);
    return supplied.ready ? supplied : new Guarded(supplied, goWithout);
  } catch (error) {
    return constant(goWithout(error));
  }
}

function supplyAliased(first: Registration, scope: Scope, asker: Holder): Supply {
  const aliases: Registration[] = [];
  try {
    let target = first;
    for (; target.mode === "alias"; target = findOrThrow(scope, aliasTarget(target))) {
      if (aliases.includes(target)) throw cycleError([target.name]);
      if (aliases.push(target) > MAX_DEPTH) throw tooDeep(target.name);
      if (asker instanceof Instance) link<Holder>(asker, target);
    }
    const instance = obtain(target, scope, asker);
    return instance.ready
      ? instance
      : new Guarded(instance, (error) => rethrowThrough(aliases, error));
  } catch (error) {
    return rethrowThrough(aliases, error);
  }
}

/** Like {@link supply}, for a registration that is not an alias. */
export function obtain(registration: Registration, scope: Scope, asker: Holder): Instance {
  const instance = locate(registration, scope, asker);
  const { build } = instance;
  if (build !== undefined && !build.begun) {
    build.begun = true;
    if (instance.registration.mode === "pooled") borrow(instance, build, supply);
    else runBuild(instance, build, supply);
  }
  if (instance.error !== undefined) throw instance.error;
  return instance;
}
