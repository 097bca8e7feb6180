import type { Module } from "../contract/registry.js";
import type { Mode, PoolSpec } from "../contract/spec.js";
import type { Site } from "../errors/site.js";
import type { KeyNeed } from "../keys/key.js";
import type { Need } from "../keys/need.js";

/** Takes the value of each need, then the context. */
export type Create = (...args: unknown[]) => unknown;

/** The parts of a spec besides `create` and `deps`. */
export interface Options extends Omit<PoolSpec<unknown>, "create" | "deps" | "after" | "tags"> {
  readonly after?: readonly KeyNeed[];
  readonly tags?: readonly string[];
  readonly supplied?: boolean;
}

/** What a registration says. It never changes, so containers can share it. */
export interface Recipe {
  readonly mode: Mode;
  /** For a singleton it returns the value. */
  readonly create: Create;
  /** An alias has its target as its only need. */
  readonly needs: readonly Need[];
  readonly options: Options;
  readonly module: Module | undefined;
  readonly site: Site | undefined;
}

export interface Decoration {
  readonly needs: readonly Need[];
  /** Takes the value to wrap, the value of each need, then the context. */
  readonly wrap: Create;
  readonly module: Module | undefined;
  readonly site: Site | undefined;
}
