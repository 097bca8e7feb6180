import type { StepwiseReports } from "../contract/container.js";
import { checkOptions } from "../errors/arguments.js";
import { idOf } from "../keys/key.js";
import type { Scope } from "../model/scope.js";
import { findOrThrow } from "../registry/lookup.js";
import { describeAll } from "./describe.js";
import { select } from "./select.js";
import { drawTree } from "./tree.js";

export function stepwise(scope: Scope): StepwiseReports {
  function* registrations() {
    return [...(yield* describeAll(scope)).values()];
  }
  return {
    registrations,
    select(selector, options) {
      checkOptions("select()", options, ["withDependencies"]);
      return select(scope, selector, options?.withDependencies === true);
    },
    *tree(key) {
      const root = key === undefined ? undefined : findOrThrow(scope, idOf(key)).name;
      return yield* drawTree(yield* registrations(), root);
    },
  };
}
