import type { Instance } from "../model/instance.js";
import type { Create, Registration } from "../model/registration.js";

/** The most dependencies that the hot path passes without an array. */
export const MAX_INPUTS = 8;

/**
 * A key with its lookups and checks already done: a built instance, or a constructor linked to the
 * plans of its arguments. It is dropped as soon as anything it took for granted changes.
 */
export class Plan {
  readonly built: boolean;
  readonly scoped: boolean;
  readonly create: Create;
  readonly value: unknown;
  readonly height: number;
  /** The input of a transient that has just one. */
  readonly only: Plan | undefined;
  /** The key object whose `slot` leads here. */
  key: unknown = undefined;
  slot = -1;
  promise: Promise<unknown> | undefined = undefined;
  /** While it is being built: the plan that asked for it. */
  parent: Plan | undefined = undefined;

  constructor(
    readonly registration: Registration,
    readonly inputs: readonly Plan[],
    /** The built instance or, once a build has left the hot path, the one being built. */
    public instance: Instance | undefined,
  ) {
    this.built = instance !== undefined;
    this.scoped = registration.mode === "scoped";
    this.create = registration.recipe.create;
    this.value = instance?.value;
    this.only = inputs.length === 1 && !this.scoped ? inputs[0] : undefined;
    this.height = inputs.reduce((height, input) => Math.max(height, input.height + 1), 0);
  }
}
