import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  SwitchgearError,
  type Dependency,
  type KeyLike,
  type MaybeNamed,
  type Spec,
} from "@switchgear/core";
import { checkSchema } from "../config/validate.js";

export const MODES = ["lazy", "eager", "transient", "scoped"] as const;

/**
 * A spec that the configuration can pick. Its constructor gets the parameters first. A `policy` in
 * the configuration replaces its own. Introspection shows the pick as `meta.use`, and the
 * parameters, without their values, as the key `params#<section>`.
 */
export interface Implementation<
  T,
  Params = unknown,
  Deps extends readonly Dependency[] = readonly [],
  Named extends MaybeNamed = undefined,
> extends Omit<Spec<T, Deps, T, Named>, "create"> {
  /** Validates the parameters and gives their defaults. Without it, none are accepted. */
  params?: StandardSchemaV1<unknown, Params> | undefined;
  /** The mode, unless the configuration gives one. Default `lazy`. */
  mode?: (typeof MODES)[number] | undefined;
  create: (
    params: Params,
    ...args: Parameters<Spec<T, Deps, T, Named>["create"]>
  ) => T | PromiseLike<T>;
}

/** The named implementations of one key, of which the configuration picks one. */
export interface Choice<T = unknown> {
  readonly key: KeyLike<T>;
  /** Each {@link Implementation}, by name. */
  readonly implementations: ReadonlyMap<string, object>;
  /** Gives a choice with one more implementation. This one is not changed. */
  offer<
    V extends T,
    Params = unknown,
    const Deps extends readonly Dependency[] = readonly [],
    const Named extends MaybeNamed = undefined,
  >(
    name: string,
    implementation: Implementation<V, Params, Deps, Named>,
  ): Choice<T>;
}

/** Starts a {@link Choice} for `key`. Add to it with `offer`, and list it in an app's `wiring`. */
export function defineChoice<T>(key: KeyLike<T>): Choice<T> {
  const choice = (implementations: ReadonlyMap<string, object>): Choice<T> => ({
    key,
    implementations,
    offer(name, implementation) {
      if (typeof name !== "string" || typeof implementation?.create !== "function") {
        throw new SwitchgearError("INVALID_ARGUMENT", "offer takes a name and { create, … }.");
      }
      if (implementations.has(name)) {
        throw new SwitchgearError("DUPLICATE", `"${name}" is offered twice. Rename one.`);
      }
      checkSchema(`The params of "${name}"`, implementation.params);
      return choice(new Map(implementations).set(name, implementation));
    },
  });
  return choice(new Map());
}
