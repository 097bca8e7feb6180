import { isDeepStrictEqual } from "node:util";
import { defineModule, SwitchgearError, type Container } from "@switchgear/core";
import { configError, type Problem } from "../config/problem.js";
import { toPlain } from "../config/setting.js";
import { PLUGINS } from "../wiring/load-plugins.js";
import type { Snapshot } from "./snapshot.js";

const RESTART = "This cannot change while the application runs. Undo the change, or restart.";

/** The configuration in force, as keys of a container, and the one way to replace it. */
export class LiveConfig<Config> {
  #current: Snapshot<Config>;
  /** What the keys are built from: the next snapshot while it is being tried, else the current. */
  #building: Snapshot<Config>;

  constructor(
    private readonly container: Container,
    first: Snapshot<Config>,
  ) {
    this.#current = this.#building = first;
    const module = defineModule("configuration", (registry) => {
      for (const [name, { key }] of first.sections) {
        if (!key) continue;
        const create = () => this.#building.sections.get(name)?.value;
        // The dashboard puts keys that are marked as settings behind the components.
        const meta = { settings: true };
        registry.registerLazy(key, { create, policy: false, dispose: false, meta });
      }
      for (const selection of first.selections.values()) selection.register(registry);
    });
    container.load(module);
  }

  get current(): Snapshot<Config> {
    return this.#current;
  }

  /** The keys that depend on these sections but had failed to build, so that no refresh tried them. */
  downUnder(sections: readonly string[]): string[] {
    const { container } = this;
    const keys = sections.flatMap((name) => this.#current.sections.get(name)?.key ?? []);
    const reached = new Set(container.select(keys).map(({ key }) => key));
    const infos = new Map(container.registrations().map((info) => [info.key, info]));
    for (const name of reached)
      for (const next of infos.get(name)?.dependents ?? []) reached.add(next);
    return [...infos.values()]
      .filter(({ key, state }) => state === "failed" && reached.has(key))
      .filter(({ mode }) => mode === "lazy" || mode === "eager")
      .map(({ key }) => key);
  }

  /** Swaps in every changed section, or none, and gives their names. One call at a time. */
  async replace(read: (problems: Problem[]) => Promise<Snapshot<Config>>, timeoutMs: number) {
    const problems: Problem[] = [];
    const next = await read(problems);
    if (problems.length === 0) problems.push(...needingRestart(this.#current, next));
    if (problems.length > 0) throw configError(problems);

    const [before, after] = [this.#current.sections, next.sections];
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (name) => !isDeepStrictEqual(before.get(name)?.compared, after.get(name)?.compared),
    );
    const keys = changed.flatMap((name) => after.get(name)?.key ?? []);
    // Built now, or a first use during the refresh would keep values that are then turned down.
    await Promise.all(keys.map((key) => this.container.resolve(key)));

    const deadline = new AbortController();
    const message = `The rebuilds took more than ${timeoutMs} ms. Raise reload.timeoutMs if they need to.`;
    const timer = setTimeout(
      () => deadline.abort(new SwitchgearError("TIMEOUT", message)),
      timeoutMs,
    );
    this.#building = next;
    try {
      if (keys.length > 0) await this.container.refresh(keys, { signal: deadline.signal });
      this.#current = next;
    } finally {
      clearTimeout(timer);
      this.#building = this.#current;
    }
    return changed;
  }
}

/** Changes to the registrations themselves, which no refresh could take back if a build failed. */
function* needingRestart<Config>(
  before: Snapshot<Config>,
  after: Snapshot<Config>,
): Generator<Problem> {
  for (const [name, { fixed, entry }] of after.selections) {
    for (const field of ["use", "mode", "policy"] as const) {
      if (isDeepStrictEqual(fixed[field], before.selections.get(name)?.fixed[field])) continue;
      yield { path: [name, field], source: entry.entries.get(field)?.source, message: RESTART };
    }
  }
  const plugins = ({ plugins }: Snapshot<Config>) => plugins.map(({ entry }) => toPlain(entry));
  if (!isDeepStrictEqual(plugins(before), plugins(after))) {
    yield { path: [PLUGINS], source: after.plugins[0]?.entry.source, message: RESTART };
  }
}
