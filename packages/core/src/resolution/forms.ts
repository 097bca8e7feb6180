/** What an alias and each dependency form ask for, and what they make of it. */
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { ErrorCode } from "../errors/switchgear-error.js";
import { KeyNeed } from "../keys/key.js";
import type { Need } from "../keys/need.js";
import { dependenciesOf } from "../model/holds.js";
import { Owner } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { lookUp, members } from "../registry/lookup.js";
import { keeperOf, peek } from "./placement.js";

/** Failures that no outage explains, so going on without the dependency would hide a mistake. */
const NEVER_OPTIONAL: readonly ErrorCode[] = ["CYCLE", "CAPTIVE", "LIMIT_EXCEEDED", "CLOSED"];

export function needsOfForm(instance: Instance): readonly Need[] {
  const { form, scope, registration } = instance;
  switch (form?.kind) {
    case "optional":
      // Looked up first, so that a key that is simply absent costs no error.
      return form.need.kind === "key" && !lookUp(scope, form.need) ? [] : [form.need];
    case "all":
      return members(scope, form.id, form.tagged)
        .filter(({ id }) => !form.built || peek(scope, id, keeperOf(instance, Owner.Dependent)))
        .map(({ id }) => new KeyNeed(id));
    case "each":
      return form.needs;
    default:
      return registration.recipe.needs;
  }
}

/** Throws `error`, unless the instance is an `optional()` that may forgive it. */
export function goWithout({ form, scope, dependencies }: Instance, error: unknown): void {
  const forgivable = error instanceof SwitchgearError && !NEVER_OPTIONAL.includes(error.code);
  if (form?.kind !== "optional" || !forgivable || dependencies[0]?.outdated) throw error;
  const registration = form.need.kind === "key" ? lookUp(scope, form.need) : undefined;
  if (registration !== undefined) registration.skippedAsOptional = true;
}

export function valueOfForm(instance: Instance): unknown {
  const { form, scope } = instance;
  switch (form?.kind) {
    case "ref":
      return scope.hierarchy.handles.ref(scope, form.key);
    case "constant":
      return form.value;
    case "all":
    case "each":
      return dependenciesOf(instance).map(({ value }) => value);
    default:
      return instance.dependencies[0]?.built ? instance.dependencies[0].value : undefined;
  }
}
