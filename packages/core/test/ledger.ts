import type { Container, Context, Mode } from "../src/index.js";

/** What a constructor in the model makes. */
export class Thing {
  dependents: Thing[] = [];
  disposals = 0;
  disposing = false;
  /** The scheduler's step in which its disposal began. */
  disposedInStep = Infinity;
  leases = 0;
  started = false;
  /** The container must never dispose it: an override, or a transient handed out by the root. */
  foreign = false;
  /** Its constructor was given up on, so nothing had to wait for it. */
  late = false;
  /** Its start hook was given up on, so it may start and stop after its disposal. */
  startGivenUp = false;
  context: Context | undefined;
  /** The scope that a scoped one was seen to belong to. */
  scope: Container | undefined;
  /** What `context.failure` was when it was disposed. */
  failure: Context["failure"];
  /** Whether its scope had yet to begin closing then. */
  scopeWasOpen?: boolean;
  /** Stands for the cleanup that its constructor deferred. */
  cleanup: Thing | undefined;

  constructor(
    readonly name: string,
    readonly mode: Mode,
    readonly dependencies: readonly Thing[] = [],
  ) {}
}

/** The model: what has been built, used and disposed, and every rule that was broken on the way. */
export class Ledger {
  step = 0;
  readonly things: Thing[] = [];
  readonly #violations: string[] = [];
  /** Judged at the end, because whether a transient is the caller's shows only on delivery. */
  readonly #outlived: [dependency: Thing, dependent: Thing][] = [];

  require(holds: boolean, rule: string): void {
    if (!holds) this.#violations.push(rule);
  }

  make(name: string, mode: Mode, dependencies: readonly Thing[] = []): Thing {
    const thing = new Thing(name, mode, dependencies);
    for (const dependency of dependencies) {
      dependency.dependents.push(thing);
      if (dependency.disposals > 0) this.#outlived.push([dependency, thing]);
    }
    this.things.push(thing);
    return thing;
  }

  handed(thing: Thing, to: string): Thing {
    this.require(thing.disposals === 0, `${to} was handed the disposed ${thing.name}`);
    return thing;
  }

  giveAway(thing: Thing): void {
    if (thing.mode !== "transient") return;
    thing.foreign = true;
    if (thing.cleanup) thing.cleanup.foreign = true;
    for (const dependency of thing.dependencies) this.giveAway(dependency);
  }

  beginDisposal(thing: Thing): void {
    this.require(thing.leases === 0, `${thing.name} was disposed under a lease`);
    thing.failure = thing.context?.failure;
    thing.scopeWasOpen = !["closing", "closed"].includes(thing.scope?.state ?? "closed");
    this.require(
      !thing.started || thing.startGivenUp,
      `${thing.name} was disposed without being stopped`,
    );
    thing.disposals++;
    thing.disposing = true;
    thing.disposedInStep = this.step;
    for (const dependent of thing.dependents) {
      if (dependent.disposals === 0 || dependent.disposing) this.#outlived.push([thing, dependent]);
    }
  }

  /** Every broken rule, once the container has closed and all work has ended. */
  verdict(): string[] {
    for (const [dependency, { name, foreign, late }] of this.#outlived) {
      this.require(foreign || late, `${dependency.name} was disposed before its dependent ${name}`);
    }
    for (const { name, disposals, foreign, started } of this.things) {
      this.require(disposals === (foreign ? 0 : 1), `${name} was disposed ${disposals} times`);
      this.require(foreign || !started, `${name} was never stopped`);
    }
    return this.#violations;
  }
}
