import type { Id } from "../keys/key.js";
import type { Need } from "../keys/need.js";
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
  return registration.shared || registration.mode === "pooled" ? registration.scope : scope;
}

/** What a registration declares, with its decorators, and what its last constructor resolved. */
export function edgesOf(registration: Registration, scope: Scope, discovered = true): Edge[] {
  const home = homeOf(registration, scope);
  const { needs, options } = registration.recipe;
  return [
    ...needs,
    ...decorationsOf(home, registration).flatMap((decoration) => decoration.needs),
    ...((discovered && registration.discovered) || []),
  ]
    .flatMap((need) => edgesOfNeed(need, home))
    .concat(options.after?.map(({ id }) => ({ kind: "after", id, target: find(home, id) })) ?? []);
}

export function edgesOfNeed(need: Need, home: Scope): Edge[] {
  const edge = (kind: Edge["kind"], id: Id): Edge => ({ kind, id, target: find(home, id) });
  switch (need.kind) {
    case "key":
      return [edge("required", need.id)];
    case "ref":
      return [edge("ref", need.key.id)];
    case "optional":
      return edgesOfNeed(need.need, home).map((one) =>
        one.kind === "ref" ? one : edge("optional", one.id),
      );
    case "all":
      return members(home, need.id, need.tagged).map(({ id }) =>
        edge(need.built ? "built" : "required", id),
      );
    case "each":
      return need.needs.flatMap((each) => edgesOfNeed(each, home));
    case "constant":
      return [];
  }
}

/** The registrations that must be built before this one can be. */
export function prerequisites(edges: readonly Edge[]): Registration[] {
  const targets = edges.flatMap(({ kind, target }) =>
    target === undefined || kind === "ref" || kind === "built" ? [] : target,
  );
  return [...new Set(targets)];
}
