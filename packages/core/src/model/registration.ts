import type { CallGuard } from "../calls/guard.js";
import type { ErrorInfo } from "../errors/error-info.js";
import type { Need } from "../keys/forms.js";
import { nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import type { PolicyRunner } from "../registry/policy.js";
import { formatSite } from "../registry/site.js";
import type { Site } from "../registry/site.js";
import type { Mode, PoolSpec } from "../registry/spec.js";
import type { Pool } from "../resolution/pool.js";
import type { Holder, Instance } from "./instance.js";
import type { Held, Link } from "./link.js";
import type { Scope } from "./scope.js";

export type Create = (...args: unknown[]) => unknown;

/** The parts of a spec that most registrations leave out. */
export interface Options extends Omit<PoolSpec<unknown>, "create" | "deps" | "after" | "tags"> {
  readonly after?: readonly Id[];
  readonly tags?: readonly string[];
  readonly supplied?: boolean;
}

/** What a registration says. It never changes, so containers can share it. */
export interface Recipe {
  readonly mode: Mode;
  /** For a singleton it returns the value. An alias has its target as its only need. */
  readonly create: Create;
  readonly needs: readonly Need[];
  readonly options: Options;
  readonly module: string | undefined;
  readonly site: Site | undefined;
}

/** What has gone wrong with a key. Most keys never have one. */
export interface Trouble {
  lastError: ErrorInfo & { at: number };
  /** Whether the last build failed. */
  failing: boolean;
  /** How many instances in a row reported their death just after being built. */
  earlyDeaths: number;
}

/**
 * A recipe in one container, with its state there. Its holders are the instances that must go when
 * it does: its own, those that came through it as an alias, and those built without it.
 */
export class Registration implements Held<Holder> {
  holders: Link<Holder> | undefined;
  readonly mode: Mode;
  /** Whether there is one instance for everybody: singleton, lazy or eager. */
  readonly shared: boolean;
  /** Unique in its catalog, which renames a class that would clash. */
  name: string;
  order: number;
  tags: readonly string[];
  /** The current instance of a shared key, built or being built. */
  instance: Instance | undefined;
  /** The instance that owns a singleton's value. Decorators build `instance` on top of it. */
  base: Instance | undefined;
  overriding = false;
  /** What an override covers. */
  beneath: Registration | undefined;
  /** What the latest build of a shared key resolved besides its declared needs. */
  discovered: Set<Need> | undefined;
  runner: PolicyRunner | undefined;
  guard: CallGuard | undefined;
  /** Whether `setCircuit` holds its circuits open. */
  held = false;
  /** Whether a constructor has taken `context.call`. */
  guardsItself = false;
  /** The signal of its health check, for as long as that is on the stack. */
  checkSignal: AbortSignal | undefined;
  pool: Pool | undefined;
  /** The stop of a retired instance, which its successor's start waits for. */
  stopping: Promise<void> | undefined;
  builds = 0;
  /** Whether a build has ever needed more than a plan can do. */
  irregular = false;
  /** `performance.now()` at the start and end of the last successful shared build. */
  builtFrom = 0;
  builtAt = 0;
  trouble: Trouble | undefined;

  constructor(
    readonly owner: Scope,
    readonly id: Id,
    readonly recipe: Recipe,
  ) {
    const { mode } = recipe;
    this.mode = mode;
    this.shared = mode === "lazy" || mode === "eager" || mode === "singleton";
    this.name = nameOf(id);
    this.order = owner.family.serial++;
    this.tags = recipe.options.tags ?? NO_TAGS;
  }

  get site(): string | undefined {
    return this.recipe.site && formatSite(this.recipe.site);
  }

  get critical(): boolean {
    return this.recipe.options.critical !== false;
  }

  noteError(error: ErrorInfo): Trouble {
    const lastError = { ...error, at: Date.now() };
    this.trouble = { failing: false, earlyDeaths: 0, ...this.trouble, lastError };
    return this.trouble;
  }

  /** New settings deserve a try, unless somebody holds the circuits open. */
  closeBuildCircuit(): void {
    if (this.held) return;
    this.runner?.dispose();
    this.runner = undefined;
  }

  closeCallCircuit(): void {
    if (!this.held) this.guard?.setCircuit("closed");
  }

  forgetPolicy(): void {
    this.held = false;
    this.closeBuildCircuit();
    this.guard?.dispose();
    this.guard = undefined;
  }
}

const NO_TAGS: readonly string[] = [];
