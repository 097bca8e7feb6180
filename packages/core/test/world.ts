import type fc from "fast-check";
import { all, createContainer, defineModule, key, optional, ref } from "../src/index.js";
import { SwitchgearError } from "../src/index.js";
import type { Container, Context, Dependency, Override, Policy, Registry } from "../src/index.js";
import { Ledger, Thing } from "./ledger.js";
import type { Action, Node, Scenario } from "./scenario.js";

const WORK_FAILED = new Error("work");

/** Two attempts, the first of which is given up if it has not ended when the scheduler says. */
function impatient(slow: () => Promise<void>, coversStart: boolean): Policy {
  return {
    coversStart,
    attach: () => ({
      async run(build) {
        const controller = new AbortController();
        void slow().then(() => controller.abort(new Error("too slow")));
        try {
          await build.attempt(controller.signal);
        } catch (error) {
          if (error instanceof SwitchgearError) throw error;
          await slow();
          await build.attempt(new AbortController().signal);
        }
      },
      describe: () => ({ circuit: "closed", failures: 0, retryAfterMs: null }),
      dispose() {},
    }),
  };
}

function thingsIn(values: unknown[]): Thing[] {
  return values.flat().filter((value) => value instanceof Thing);
}

/** A real container wired as a scenario says, with constructors that report to a ledger. */
export class World {
  readonly ledger = new Ledger();
  readonly root: Container;
  /** The calls that have not settled. */
  readonly unsettled = new Set<Action>();
  /** Lets the constructors that hang finish after all. */
  readonly hanging: (() => void)[] = [];
  /** How many constructors have hung, or waited to be aborted. */
  stuck = 0;
  readonly #keys;
  readonly #scopes: Container[] = [];
  readonly #overrides: Override[] = [];
  readonly #contexts = new Map<number, Context>();
  readonly #failedScopes = new Set<Container>();
  readonly #parents = new Map<Container, Container>();
  /** Who has each key's port: from the call of its start hook until that fails or it has stopped. */
  readonly #listening = new Map<number, Thing>();
  #refreshes = 0;

  constructor(
    private readonly nodes: Scenario["nodes"],
    private readonly scheduler: fc.Scheduler,
  ) {
    this.#keys = nodes.map((_, at) => key<Thing>(`k${at}`));
    const modules = nodes.map((_, at) => this.#moduleOf(at));
    this.root = createContainer({ modules, captureSites: false });
  }

  #moduleOf(at: number) {
    return defineModule(`m${at}`, (registry) => this.#register(registry, at));
  }

  readonly #slow = (): Promise<void> => this.scheduler.schedule(Promise.resolve());

  #edges(at: number, ...forms: Node["edges"][number]["form"][]) {
    return this.nodes[at]!.edges.filter(
      ({ form, anywhere }) => forms.includes(form) && (anywhere || at > 0),
    ).map(({ to, anywhere, form }) => {
      return { form, target: this.#keys[to % (anywhere ? this.nodes.length : at)]! };
    });
  }

  #register(registry: Registry, at: number): void {
    const { mode, retried, coversStart, named } = this.nodes[at]!;
    const self = this.#keys[at]!;
    const options = { replace: true, ...this.#hooks(at) };
    if (mode === "alias" && at > 0)
      return void registry.registerAlias(self, this.#keys[at - 1]!, { replace: true });
    if (mode === "singleton" || mode === "alias") {
      const thing = new Thing(self.name, "singleton");
      // Listed first, since a container that is closing may dispose it before this call returns.
      this.ledger.things.push(thing);
      try {
        return void registry.registerSingleton(self, thing, options);
      } catch (error) {
        thing.foreign = true;
        throw error;
      }
    }

    const forms = { optional, all, ref } as Record<string, (key: never) => Dependency>;
    const deps = this.#edges(at, "deps", "optional", "all", "ref").map(
      ({ form, target }) => forms[form]?.(target as never) ?? target,
    );
    const byName = Object.fromEntries(deps.map((each, place) => [`d${place}`, each]));
    const spec = {
      ...options,
      // The types want to know which kind of deps this is. The constructor takes either.
      deps: (named ? byName : deps) as Dependency[],
      after: this.#edges(at, "after").map(({ target }) => target),
      policy: retried && impatient(this.#slow, coversStart),
      create: this.#constructorOf(at),
    };
    if (mode === "pooled") registry.registerPooled(self, { ...spec, max: 2, reset: this.#slow });
    else if (mode === "scoped") registry.registerScoped(self, spec);
    else if (mode === "eager") registry.registerEager(self, spec);
    else if (mode === "lazy") registry.registerLazy(self, spec);
    else registry.registerTransient(self, spec);
  }

  #hooks(at: number) {
    const { mode, disposer, hooks, critical, retried, coversStart } = this.nodes[at]!;
    const { ledger } = this;
    const maybeSlow = (slow: boolean, then: () => void) =>
      slow ? this.#slow().then(then) : then();
    const dispose = (thing: Thing) => {
      ledger.beginDisposal(thing);
      this.#checkFailure(thing);
      return maybeSlow(disposer === "slow", () => {
        thing.disposing = false;
        if (disposer === "throws") throw new Error("disposer");
      });
    };
    if (hooks === "none") return { dispose, critical };
    let starts = 0;
    const freePort = (thing: Thing) =>
      this.#listening.get(at) === thing && this.#listening.delete(at);
    const start = (thing: Thing, { signal }: { signal: AbortSignal }) => {
      ledger.require(!ledger.handed(thing, "start").started, `${thing.name} was started twice`);
      const shared = mode === "lazy" || mode === "eager";
      ledger.require(
        !shared || !this.#listening.has(at),
        `${thing.name} was started beside another instance`,
      );
      this.#listening.set(at, thing);
      signal.addEventListener("abort", () => {
        // A hook that was told to stop may also be given up later, which its signal cannot show.
        if (!retried || !coversStart || thing.started) return;
        thing.startGivenUp = true;
        freePort(thing);
      });
      const failed = (error: unknown) => {
        freePort(thing);
        throw error;
      };
      const started = () => {
        if (hooks === "flaky" && starts++ % 2 === 1) failed(new Error("start hook"));
        thing.started = true;
      };
      if (hooks === "asking") return ask(signal).then(started, failed);
      return maybeSlow(hooks !== "sync", started);
    };
    /** Waits for the keys that it has refs to, which may well be waiting for it. */
    const ask = async (signal: AbortSignal) => {
      for (const { target } of this.#edges(at, "ref")) {
        await this.#slow();
        const result = await this.root.tryResolve(target, { signal });
        if (result.ok) ledger.giveAway(result.value);
      }
    };
    const stop = (thing: Thing) => {
      if (!thing.startGivenUp) ledger.handed(thing, "stop");
      ledger.require(thing.started, `${thing.name} was stopped unstarted`);
      return maybeSlow(hooks !== "sync", () => {
        thing.started = false;
        freePort(thing);
      });
    };
    return { dispose, critical, start, stop };
  }

  #checkFailure({ name, mode, scope, failure, scopeWasOpen }: Thing): void {
    const perUse = mode === "scoped" || mode === "transient";
    this.ledger.require(perUse || failure === undefined, `the ${mode} ${name} saw a failure`);
    if (scope === undefined) return;
    const cutShort = scopeWasOpen ? "CLOSED" : undefined;
    const expected = this.#failedScopes.has(scope) && !scopeWasOpen ? "request" : cutShort;
    const seen = failure?.error instanceof SwitchgearError ? failure.error.code : failure?.error;
    const inherited = seen === "request" && this.#isUnderFailedScope(scope);
    this.ledger.require(seen === expected || inherited, `${name} did not see how its scope ended`);
  }

  #isUnderFailedScope(scope: Container): boolean {
    const parent = this.#parents.get(scope);
    if (parent === undefined) return false;
    return this.#failedScopes.has(parent) || this.#isUnderFailedScope(parent);
  }

  #constructorOf(at: number) {
    const { mode, behaviours, named } = this.nodes[at]!;
    const { name } = this.#keys[at]!;
    const { ledger } = this;
    const shared = mode === "lazy" || mode === "eager";
    const running = new Set<Context>();
    let calls = 0;

    return (...args: unknown[]): Thing | Promise<Thing> => {
      const context = args.pop() as Context;
      const values = named ? Object.values(args[0] as object) : args;
      const declared = this.#edges(at, "deps", "optional", "all", "ref");
      const inPlace = declared.every(
        ({ form }, place) => form !== "deps" || values[place] instanceof Thing,
      );
      ledger.require(
        inPlace && values.length === declared.length,
        `${name} got the wrong arguments`,
      );
      const dependencies = thingsIn(values).map((thing) => ledger.handed(thing, name));
      const rivals = [...running].filter(({ signal }) => !signal.aborted).length;
      const alone = rivals === 0 && this.root.peek(name) === undefined;
      ledger.require(!shared || alone || this.#refreshes > 0, `${name} was built twice at once`);
      this.#contexts.set(at, context);

      const lookups = this.#edges(at, "context", "locator").map(({ form, target }) => ({
        from: form === "locator" && shared ? this.root : context,
        target,
      }));
      const behaviour = behaviours[calls++ % behaviours.length];
      if (behaviour === "throws") throw new Error("constructor");
      if (behaviour === "sync") {
        for (const { from, target } of lookups)
          dependencies.push(ledger.handed(from.get(target), name));
        return Object.assign(ledger.make(name, mode, dependencies), { context });
      }

      running.add(context);
      const cleanup = ledger.make(`${name}'s cleanup`, "lazy");
      context.defer(() => (ledger.beginDisposal(cleanup), (cleanup.disposing = false)));
      return (async () => {
        await this.#slow();
        for (const { from, target } of lookups) {
          context.signal.throwIfAborted();
          dependencies.push(await from.resolve(target));
        }
        if (behaviour === "rejects") throw new Error("constructor");
        if (behaviour === "hangs" || behaviour === "aborts") this.stuck++;
        if (behaviour === "hangs") await new Promise<void>((end) => this.hanging.push(end));
        if (behaviour === "aborts" && !context.signal.aborted) {
          await new Promise((_, reject) => context.signal.addEventListener("abort", reject));
        }
        const thing = ledger.make(name, mode, dependencies);
        thing.context = context;
        thing.cleanup = cleanup;
        thing.late = cleanup.disposals > 0;
        return thing;
      })().finally(() => running.delete(context));
    };
  }

  /** Does one action, and checks that it ends in a value or in one of the container's own errors. */
  async perform(action: Action): Promise<void> {
    this.unsettled.add(action);
    for (let tick = 0; tick < action.ticks; tick++) await Promise.resolve();
    try {
      await this.#act(action);
    } catch (error) {
      const expected =
        error instanceof SwitchgearError || error === "abandoned" || error === WORK_FAILED;
      this.ledger.require(expected, `${action.type} threw ${(error as Error).stack}`);
    }
    this.unsettled.delete(action);
  }

  async #act({ type, ...action }: Action): Promise<unknown> {
    const { ledger, root } = this;
    const at = action.key % this.nodes.length;
    const self = this.#keys[at]!;
    const container = this.#scopes[action.container - 1] ?? root;
    const received = (thing: Thing) => {
      ledger.require(
        thing.disposedInStep >= ledger.step,
        `${type} gave the disposed ${thing.name}`,
      );
      if (container === root) ledger.giveAway(thing);
      else if (thing.mode === "scoped") thing.scope = container;
    };

    switch (type) {
      case "resolve":
        return container.resolve(self).then(received);
      case "get":
        return received(ledger.handed(container.get(self), "get"));
      case "abandon": {
        const controller = new AbortController();
        void this.#slow().then(() => controller.abort("abandoned"));
        return container.resolve(self, { signal: controller.signal }).then(received);
      }
      case "use":
      case "failUse": {
        let used: Thing | undefined;
        const work = async (thing: Thing) => {
          const free = thing.mode !== "pooled" || thing.leases === 0;
          ledger.require(free, `${thing.name} was lent twice at once`);
          (used = ledger.handed(thing, "use")).leases++;
          await this.#slow();
          thing.leases--;
          if (type === "failUse") throw WORK_FAILED;
        };
        return container.use(self, work).finally(() => {
          if (used?.mode !== "transient" || used.disposals === 0) return;
          const expected = type === "failUse" ? WORK_FAILED : undefined;
          ledger.require(
            used.failure?.error === expected,
            `${used.name} did not see how its use ended`,
          );
        });
      }
      case "invalidate":
        return container.invalidate(self);
      case "die":
        return this.#contexts.get(at)?.invalidate(new Error("died"));
      case "refresh":
        this.#refreshes++;
        return container.refresh(self).finally(() => this.#refreshes--);
      case "override": {
        const fake = Object.assign(ledger.make(`fake ${self.name}`, "singleton"), {
          foreign: true,
        });
        return this.#overrides.push(container.override(self, fake));
      }
      case "restore":
        return this.#overrides[action.container]?.restore();
      case "replace":
        return this.#register(root, at);
      case "openScope": {
        const scope = container.createScope();
        this.#parents.set(scope, container);
        return this.#scopes.push(scope);
      }
      case "closeScope":
        return container === root ? undefined : container.close();
      case "start":
        return root.start(action.container === 0 ? { only: self } : {});
      case "failScope":
        if (container === root || container.state === "closed") return undefined;
        this.#failedScopes.add(container);
        return container.close({ error: "request" });
      case "unload":
      case "reload": {
        root.unload(`m${at}`);
        const left = root.registrations().some(({ module }) => module === `m${at}`);
        ledger.require(!left, `m${at} left a registration behind`);
        return type === "reload" && root.load(this.#moduleOf(at));
      }
      case "health":
        return container.health();
      case "close":
        return action.container === 0 ? root.close() : undefined;
    }
  }
}
