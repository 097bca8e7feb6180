import { expectTypeOf } from "vitest";
import { all, createContainer, defineModule, key, optional, tag } from "../index.js";
import type { Context, Dependency, Key, MaybeNamed, Spec } from "../index.js";

interface Db {
  query(sql: string): number;
}
const [Db, Port, Host] = [key<Db>("db"), key<number>("port"), key<string>("host")];
const Route = tag<string>("route");
const container = createContainer();

// Named dependencies arrive as one object, wherever an array would do.
container.registerLazy(Host, {
  deps: { port: Port, db: optional(Db), routes: all(Route), untyped: "untyped" },
  create(...args) {
    expectTypeOf(args).toEqualTypeOf<
      [{ port: number; db: Db | undefined; routes: string[]; untyped: unknown }, Context]
    >();
    return "";
  },
});
container.registerPooled(Host, { deps: { port: Port }, create: ({ port }) => port.toFixed() });
container.decorate(Host, { deps: { port: Port }, wrap: (host, { port }) => host + port.toFixed() });
expectTypeOf(container.invoke({ port: Port }, ({ port }) => port)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error -- there is no such name
container.registerLazy(Host, { deps: { port: Port }, create: ({ host }) => String(host) });

class Named {
  static deps = { port: Port };
  constructor(readonly deps: { port: number }) {}
}
class Misnamed {
  static deps = { port: Host };
  constructor(readonly deps: { port: number }) {}
}
container.registerLazy(Named);
// @ts-expect-error -- its port would be a string
container.registerLazy(Misnamed);
container.registerLazy(key<Named>("named"), Named);
expectTypeOf(container.make(Named)).toEqualTypeOf<Promise<Named>>();
// @ts-expect-error -- nor can it be made
await container.make(Misnamed);

// No names still make an object, and a literal in the result stays one.
expectTypeOf(container.invoke({}, (...args) => args.length)).toEqualTypeOf<Promise<1>>();
container.registerLazy(key<{ level: "info" | "debug" }>("log"), {
  deps: { port: Port },
  create: ({ port }) => ({ level: "info", port }),
  dispose: (log) => log.port.toFixed(),
});

// An annotated parameter is held to the names.
container.registerLazy(Port, { deps: { port: Port }, create: (it: { port: number }) => it.port });
// @ts-expect-error -- the value is not its dependency's type
container.registerLazy(Port, { deps: { port: Host }, create: (it: { port: number }) => it.port });
// @ts-expect-error -- the name has no dependency
container.registerLazy(Port, { deps: { host: Host }, create: (it: { port: number }) => it.port });
// @ts-expect-error -- there are no deps at all
container.registerLazy(Port, { create: (it: { port: unknown }) => Number(it.port) });
// @ts-expect-error -- an array does not arrive as an object
container.registerLazy(Port, { deps: [Port], create: (it: { port: unknown }) => Number(it.port) });
// @ts-expect-error -- a tag is a dependency only through all()
container.registerLazy(Port, { deps: { routes: Route }, create: () => 1 });
// @ts-expect-error -- invoke needs deps
await container.invoke(undefined, () => 1);

// A spec that is declared apart gives its names last.
const apart: Spec<string, [], string, { port: Key<number> }> = {
  deps: { port: Port },
  create: ({ port }) => port.toFixed(),
};
container.registerLazy(Host, apart);
container.registerPooled(Host, apart).registerPooled(Host, { ...apart, max: 2 });
// @ts-expect-error -- and then takes no array
apart.deps = [];

// A function can take either kind of deps, and register a constructor that wraps the given one.
function hostModule<
  const Deps extends readonly Dependency[] = readonly [],
  const Names extends MaybeNamed = undefined,
>(options: Pick<Spec<number, Deps, number, Names>, "deps" | "create">) {
  return defineModule("host", (registry) => {
    registry.registerEager(Port, options).registerEager(Port, { ...options, critical: false });
    registry.registerEager<string, string, Deps, Names>(Host, {
      deps: options.deps,
      create: async (...args) => {
        expectTypeOf((args.at(-1) as Context).key).toBeString();
        return (await options.create(...args)).toFixed();
      },
    });
    registry.registerEager(Host, {
      deps: options.deps,
      create: async (...args) => (await options.create(...args)).toFixed(),
    });
  });
}
hostModule({ create: (context) => context.attempt });
hostModule({ deps: [Db, Host], create: (db, host, { attempt }) => db.query(host) + attempt });
hostModule({ deps: { db: Db }, create: ({ db }, { key }) => db.query(key) });
// @ts-expect-error -- there is no such name
hostModule({ deps: { db: Db }, create: ({ port }) => Number(port) });
