import type { Container, ContainerEvent, Dependency } from "../src/index.js";

/** A value that says which build it came from, such as `db2`, and what it was built on. */
export interface Part {
  readonly id: string;
  readonly deps: unknown[];
}

/** Makes specs whose constructors and hooks write to one log. */
export function journal() {
  const log: string[] = [];
  const note = (verb: string) => (value: Part) => void log.push(`${verb} ${value.id}`);

  /** `before` can delay or fail a build; it is given the build's number, from 1. */
  function part(name: string, deps: Dependency[] = [], before?: (build: number) => unknown) {
    let builds = 0;
    const create = (...args: unknown[]) => {
      const made: Part = { id: `${name}${++builds}`, deps: args.slice(0, -1) };
      const finish = () => (note("build")(made), made);
      const delay = before?.(builds);
      return delay instanceof Promise ? delay.then(finish) : finish();
    };
    return { deps, create, dispose: note("dispose") };
  }

  const hooks = { start: note("start"), stop: note("stop") };
  return {
    note,
    part,
    hooks,
    /** A part with `start` and `stop` hooks. */
    service: (...args: Parameters<typeof part>) => ({ ...part(...args), ...hooks }),
    /** The lines written since the last call; with `verbs`, only those that begin with one. */
    take: (...verbs: string[]) =>
      log
        .splice(0)
        .filter((line) => verbs.length === 0 || verbs.some((verb) => line.startsWith(verb))),
  };
}

/** The container's events from now on; with `types`, only those that begin with one. */
export function record(container: Container, ...types: string[]): ContainerEvent[] {
  const events: ContainerEvent[] = [];
  container.on((event) => {
    if (types.length === 0 || types.some((type) => event.type.startsWith(type))) events.push(event);
  });
  return events;
}

export function infoOf(container: Container, name: string) {
  return container.registrations().find(({ key }) => key === name);
}
