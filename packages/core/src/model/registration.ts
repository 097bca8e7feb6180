import type { CallGuard } from "../contract/guard.js";
import type { Policy, PolicyRunner } from "../contract/policy.js";
import type { Mode } from "../contract/spec.js";
import type { ErrorInfo } from "../errors/error-info.js";
import { formatSite } from "../errors/site.js";
import { nameOf } from "../keys/key.js";
import type { Id, KeyNeed } from "../keys/key.js";
import type { Need } from "../keys/need.js";
import type { Instance, Timing } from "./instance.js";
import type { Recipe } from "./recipe.js";
import type { Scope } from "./scope.js";

/** What has gone wrong with a key. Most keys never have one. */
export interface FailureRecord {
  lastError: ErrorInfo & { at: number };
  lastBuildFailed: boolean;
  /** Whether that build was the container's own, of a key that nobody else may ask for again. */
  rebuildFailed?: boolean;
  /** Whether its shared instance has died, and no other has taken its place. */
  died?: boolean;
  /** How many instances in a row reported their death just after being built. */
  earlyDeaths: number;
}

/** What a key's policy keeps for it. */
export interface PolicyState {
  runner?: PolicyRunner | undefined;
  guard?: CallGuard | undefined;
  /** Whether `setCircuit` holds its circuits open. */
  heldOpen?: boolean;
  /** Whether a constructor has taken `context.call`. */
  guardsItself?: boolean;
  /** The signal of its health check, for as long as that is on the stack. */
  checkSignal?: AbortSignal | undefined;
}

/** A recipe in one container, with its state there. */
export class Registration {
  readonly id: Id;
  /** The one registration that all dependency forms share is an `alias` too. */
  readonly mode: Mode;
  /** Whether there is one instance for everybody: singleton, lazy or eager. */
  readonly shared: boolean;
  /** Whether it has an instance for each request or use. A value that a scope supplies does. */
  readonly perUse: boolean;
  /** Whether it has `start`, `stop` or `run` hooks, or is ordered after other keys. */
  readonly takesPartInStart: boolean;
  /** The policy on its builds: its own, or the container's default. */
  readonly policy: Policy | undefined;
  /** Unique in its catalog, which renames a class that would clash. */
  name: string;
  order: number;
  tags: readonly string[];
  /** Its place in the cache of lookups, or 0. */
  slot = 0;
  /** Whether a scope under its own has had a registration of the same key. */
  hidden = false;
  /** For an override, the registration that it covers. */
  covered: Registration | undefined;

  /** The current instance of a shared key, built or being built. */
  instance: Instance | undefined;
  /** The instance that owns a singleton's value. Decorators build `instance` on top of it. */
  singleton: Instance | undefined;
  /** How many of its instances exist, and how many of those are being built. */
  instanceCount = 0;
  buildingCount = 0;
  /** Whether an `optional()` has ever gone without it, because its build failed. */
  skippedAsOptional = false;

  builds = 0;
  lastBuild: Timing | undefined;
  /** What the latest constructor of a shared key resolved besides its declared needs. */
  discovered: Need[] | undefined;
  failures: FailureRecord | undefined;
  policyState: PolicyState | undefined;

  constructor(
    /** The container that it is registered in. */
    readonly scope: Scope,
    readonly key: KeyNeed,
    readonly recipe: Recipe,
    readonly isOverride = false,
  ) {
    const { mode, options } = recipe;
    const takesDefault = mode === "lazy" || mode === "eager";
    this.id = key.id;
    this.mode = mode;
    this.shared = takesDefault || mode === "singleton";
    this.perUse = !this.shared || options.supplied === true;
    const { start, stop, run, lifecycle, after } = options;
    this.takesPartInStart = (start ?? stop ?? run ?? after) !== undefined || lifecycle === true;
    this.policy = (options.policy ?? (takesDefault && scope.hierarchy.policy)) || undefined;
    this.name = nameOf(key.id);
    this.order = scope.hierarchy.serial++;
    this.tags = options.tags ?? NO_TAGS;
  }

  get site(): string | undefined {
    return this.recipe.site && formatSite(this.recipe.site);
  }

  get critical(): boolean {
    return this.recipe.options.critical !== false;
  }

  noteError(error: ErrorInfo): FailureRecord {
    const lastError = { ...error, at: Date.now() };
    this.failures = { lastBuildFailed: false, earlyDeaths: 0, ...this.failures, lastError };
    if (this.scope.usable) this.scope.hierarchy.mayBeFailing.add(this);
    return this.failures;
  }
}

const NO_TAGS: readonly string[] = [];

/** The registration and those that it covers as an override, from the top. */
export function stackOf(top: Registration | undefined): Registration[] {
  const stack = [];
  for (let next = top; next !== undefined; next = next.covered) stack.push(next);
  return stack;
}

/** What is under any overrides. */
export function beneathOverrides(top: Registration | undefined): Registration | undefined {
  while (top?.isOverride) top = top.covered;
  return top;
}
