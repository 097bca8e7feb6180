import {
  checkDuration,
  checkFunction,
  expected,
  invalid,
  unknownOption,
} from "../errors/arguments.js";
import type { Injectable, Mode } from "../contract/spec.js";
import { captureSite } from "../errors/site.js";
import type { Boundary } from "../errors/site.js";
import { keyNeedOf, nameOf, tagNameOf } from "../keys/key.js";
import type { Id, KeyNeed } from "../keys/key.js";
import type { Create, Options, Recipe } from "../model/recipe.js";
import type { Scope } from "../model/scope.js";
import { classConstructor, isClass } from "./classes.js";
import { needsOf, takingDeps } from "./deps.js";
import { lookUp } from "./lookup.js";

const LABELS = ["tags", "meta", "replace"];
const HOOKS = [...LABELS, "dispose", "health", "start", "stop", "run", "lifecycle", "critical"];
const SPEC = ["after", "policy", ...HOOKS];

const KNOWN: Record<Mode, readonly string[]> = {
  alias: LABELS,
  singleton: [...HOOKS, "describe"],
  lazy: [...SPEC, "describe"],
  eager: [...SPEC, "describe"],
  transient: SPEC,
  scoped: [...SPEC, "supplied", "rebuild"],
  pooled: [...SPEC, "max", "reset", "maxWaiting", "acquireTimeoutMs"],
};

/** Every recipe's options are a copy of this, so that they have one shape and are quick to read. */
export const NO_OPTIONS: Options = /* @__PURE__ */ Object.fromEntries(
  [...KNOWN.pooled, "supplied", "rebuild", "describe"].map((name) => [name, undefined]),
);

/** A supplied value, such as a request, belongs to whoever made it. */
const SUPPLIED: Options = { ...NO_OPTIONS, supplied: true, dispose: false };

/**
 * Checks what a caller passed to `register…` and reduces it to a recipe. `subject` is the second
 * argument: a spec, a constructor, a class, a singleton's value or an alias's target.
 */
export function recipeOf(
  scope: Scope,
  mode: Mode,
  key: KeyNeed,
  subject: unknown,
  extra: unknown,
  method: Boundary,
): Recipe {
  const { id } = key;
  const given = mode === "singleton" || mode === "alias";
  const isSpec = !given && typeof subject !== "function";
  if (isSpec && extra !== undefined) {
    throw invalid(`The options of "${nameOf(id)}" belong in its spec, not in a third argument.`);
  }
  let options = optionsOf(mode, id, isSpec ? subject : extra, isSpec);
  const spec = isSpec ? (subject as { create?: unknown; deps?: unknown } | undefined) : undefined;
  let create = isSpec ? spec?.create : subject;
  let needs = needsOf(spec?.deps, id);

  if (given || options.supplied === true) {
    create = constantly(subject);
    if (mode === "alias") needs = [keyNeedOf(subject)];
    else if (scope.parent && lookUp(scope.parent, key)?.recipe.options.supplied) {
      const { dispose = false } = options;
      options = options === NO_OPTIONS ? SUPPLIED : { ...options, supplied: true, dispose };
    }
  } else if (isSpec ? typeof id !== "string" && !create && !spec?.deps : isClass(subject)) {
    ({ create, needs } = classConstructor((isSpec ? id : subject) as Injectable<unknown>));
  } else if (typeof create === "function") create = takingDeps(create as Create, spec?.deps);
  else throw expected(`The "create" of "${nameOf(id)}"`, "a function", create);
  const module = scope.catalog?.loading;
  const site = scope.hierarchy.captureSites ? captureSite(method, module !== undefined) : undefined;
  return { mode, create: create as Create, needs, options, module, site };
}

function constantly(value: unknown): Create {
  return () => value;
}

/** Checks and copies everything in a spec but `create` and `deps`. */
function optionsOf(mode: Mode, id: Id, spec: unknown, isSpec: boolean): Options {
  if (spec === undefined) return NO_OPTIONS;
  if (typeof spec !== "object" || spec === null || Array.isArray(spec)) {
    throw expected(`The spec of "${nameOf(id)}"`, "an object", spec);
  }
  let options: Record<string, unknown> | undefined;
  for (const name in spec) {
    if (isSpec && (name === "create" || name === "deps")) continue;
    if (!KNOWN[mode].includes(name)) {
      const known = isSpec ? ["create", "deps", ...KNOWN[mode]] : KNOWN[mode];
      throw unknownOption(`The ${mode} key "${nameOf(id)}"`, name, known);
    }
    const value: unknown = Reflect.get(spec, name);
    if (value === undefined) continue;
    (options ??= { ...NO_OPTIONS })[name] = checked(
      name,
      value,
      `The "${name}" of "${nameOf(id)}"`,
    );
  }
  return options ?? NO_OPTIONS;
}

function checked(name: string, value: unknown, label: string): unknown {
  switch (name) {
    case "tags":
    case "after":
      if (!Array.isArray(value)) throw expected(label, "an array", value);
      return name === "tags" ? [...new Set(value.map(tagNameOf))] : value.map(keyNeedOf);
    case "meta":
      return jsonCopy(value, label);
    case "policy":
      checkPolicy(label, value);
      break;
    case "replace":
    case "lifecycle":
    case "critical":
    case "supplied":
    case "rebuild":
      if (typeof value !== "boolean") throw expected(label, "true or false", value);
      break;
    case "max":
    case "maxWaiting": {
      const least = name === "max" ? 1 : 0;
      if (!Number.isInteger(value) || (value as number) < least) {
        throw expected(label, `a whole number from ${least}`, value);
      }
      break;
    }
    case "acquireTimeoutMs":
      checkDuration(label, value);
      break;
    default:
      if (name !== "dispose" || value !== false) checkFunction(label, value);
  }
  return value;
}

export function checkPolicy(label: string, policy: unknown): void {
  if (policy === undefined || policy === false) return;
  if (typeof Reflect.get(Object(policy) as object, "attach") !== "function") {
    throw expected(label, "a policy, such as resilient(), or false", policy);
  }
}

export function jsonCopy(meta: unknown, label = "meta"): Record<string, unknown> {
  try {
    const copy: unknown = JSON.parse(JSON.stringify(meta));
    if (typeof copy === "object" && copy !== null && !Array.isArray(copy)) return { ...copy };
  } catch {
    // A cycle or a bigint, which the error below covers.
  }
  throw expected(label, "an object of JSON data", meta);
}
