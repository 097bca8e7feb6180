import type { Need } from "../keys/forms.js";
import type { Id } from "../keys/key.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { decorationsOf, find, members } from "./lookup.js";

/** One key that a registration names. `target` is absent if that key is not registered. */
export interface Edge {
  readonly kind: "required" | "optional" | "built" | "ref" | "after";
  readonly id: Id;
  readonly target: Registration | undefined;
}

/** Where a registration's dependencies are looked up when `scope` asks for it. */
export function homeOf(registration: Registration, scope: Scope): Scope {
  return registration.shared || registration.mode === "pooled" ? registration.owner : scope;
}

/** What a registration declares, with its decorators, and what its last build resolved. */
export function edgesOf(registration: Registration, scope: Scope, discovered = true): Edge[] {
  const home = homeOf(registration, scope);
  const edge = (kind: Edge["kind"], id: Id): Edge => ({ kind, id, target: find(home, id) });
  const expand = (need: Need): Edge[] => {
    if (typeof need !== "object") return [edge("required", need)];
    if (need.kind === "ref") return [edge("ref", need.id)];
    if (need.kind === "each") return need.needs.flatMap(expand);
    if (need.kind === "optional") {
      return expand(need.need).map((one) => (one.kind === "ref" ? one : edge("optional", one.id)));
    }
    const kind = need.built ? "built" : "required";
    return members(home, need.id, need.tagged).map(({ id }) => edge(kind, id));
  };
  const { needs, options } = registration.recipe;
  return [
    ...needs,
    ...decorationsOf(home, registration).flatMap((decoration) => decoration.needs),
    ...((discovered && registration.discovered) || []),
  ]
    .flatMap(expand)
    .concat(options.after?.map((id) => edge("after", id)) ?? []);
}

/** The registrations that must be built before this one can be. */
export function prerequisites(edges: readonly Edge[]): Registration[] {
  const targets = edges.flatMap(({ kind, target }) =>
    target === undefined || kind === "ref" || kind === "built" ? [] : target,
  );
  return [...new Set(targets)];
}
