import { expectTypeOf } from "vitest";
import {
  all,
  createContainer,
  defineModule,
  key,
  optional,
  ref,
  registerLazy,
  tag,
} from "../index.js";
import type { Container, Context, Key, Ref, Spec } from "../index.js";

interface Db {
  query(sql: string): number;
}
class Postgres implements Db {
  static deps = [key<number>("port")] as const;
  constructor(readonly port: number) {}
  query = (sql: string) => sql.length;
  end = () => undefined;
}
const [Db, Port, Host] = [key<Db>("db"), key<number>("port"), key<string>("host")];
const [Route, Store] = [tag<string>("route"), tag<Db>("store")];
const container = createContainer();

// A constructor's parameters are inferred from deps, and the context comes last.
container.registerLazy(Host, {
  deps: [Port, optional(Db), all(Route), ref(Db), Postgres, "untyped"],
  create(...args) {
    expectTypeOf(args).toEqualTypeOf<
      [number, Db | undefined, string[], Ref<Db>, Postgres, unknown, Context]
    >();
    return "";
  },
});
container.registerTransient(Port, (context) => {
  expectTypeOf(context).toEqualTypeOf<Context>();
  return context.get(Host).length;
});
registerLazy(Host, { deps: [Port], create: (port) => port.toFixed() });

// Hooks get the awaited value, with what the constructor adds to the key's type.
container.registerEager(Db, {
  deps: [Port],
  create: (port) => Promise.resolve(new Postgres(port)),
  health: (db, { signal }) => signal.aborted || db.query(""),
  dispose: (db) => db.end(),
  tags: [Store],
});
container.registerLazy("untyped", { create: () => new Postgres(1), dispose: (db) => db.end() });
container.registerSingleton(Db, new Postgres(1), { dispose: (db) => db.end() });
container.registerPooled(Db, {
  create: () => new Postgres(1),
  max: 2,
  reset: (db) => db.query(""),
});
container.decorate(Host, { deps: [Port], wrap: (host, port) => host.concat(port.toFixed()) });

// A literal or a tuple in a result stays one, as the key's type wants.
const Log = key<{ level: "info" | "debug" }>("log");
const [Level, Range] = [key<"info" | "debug">("level"), key<[string, number]>("range")];
container.registerLazy(Log, () => ({ level: "info" }));
container.registerLazy(Log, async () => ({ level: await Promise.resolve("info" as const) }));
container.registerLazy(Log, () => ({ level: "info", end: () => 1 }), { dispose: (it) => it.end() });
container.registerLazy(Log, { create: () => Promise.resolve({ level: "info" }) });
container.registerLazy(Log, { deps: [Port], create: (port) => ({ level: "info", port }) });
container.registerPooled(Log, { create: () => ({ level: "debug" }), max: 1 });
container.registerScoped(Log, () => ({ level: "info" }));
container.decorate(Log, { wrap: () => ({ level: "debug" }) });
container.registerTransient(Level, () => "info");
registerLazy(Level, { deps: [Port], create: (port) => (port ? "info" : "debug") });
container.registerLazy(Range, () => ["a", 1]);
// Hooks still see its members as the key declares them, and an untyped key's are widened.
const Job = key<{ open: boolean; timer?: number | undefined }>("job");
container.registerLazy(Job, {
  create: () => ({ open: true, timer: undefined }),
  start: (job) => (job.timer = 1),
  dispose: (job) => (job.open = false),
});
container.registerSingleton(Job, { open: true }, { dispose: (job) => (job.open = false) });
container.registerLazy("counter", { create: () => ({ count: 0 }), start: (it) => it.count++ });
container.registerSingleton(key<Db | null>("db"), null, { dispose: (db) => db?.query("") });
container.registerLazy(key<Set<string>>("set"), {
  create: () => new Set(),
  // @ts-expect-error a result that is less exact than the key's type does not loosen the hooks
  start: (it) => it.add(1),
});
declare const untyped: () => ReturnType<typeof JSON.parse>;
// @ts-expect-error nor does any
container.registerLazy(Db, { create: untyped, dispose: (db) => void db.typo });
// @ts-expect-error the literal is not one of the key's
container.registerLazy(Log, () => ({ level: "loud" }));
// @ts-expect-error nor in a spec
container.registerLazy(Level, { deps: [Port], create: () => "loud" });

// A team can wrap registration in generic functions of its own.
export const registerFor = <T>(key: Key<T>, create: () => Promise<T>, spec: Spec<T>) =>
  container.registerLazy(key, create).registerLazy(key, { create }).registerEager(key, spec);
export const disposing = <T>(key: Key<T>, create: () => T, dispose: (value: T) => void) =>
  container.registerLazy(key, { create, dispose }).registerSingleton(key, create(), { dispose });

// Every form returns the container itself.
expectTypeOf(
  container
    .registerLazy(Postgres)
    .registerLazy(Postgres, { dispose: (db) => db.end() })
    .registerLazy(Db, Postgres)
    .registerScoped(Host, { supplied: true })
    .registerScoped(Host, { deps: [Port], create: (port) => port.toFixed() })
    .registerAlias(Db, Postgres)
    .tag(Postgres, Store),
).toEqualTypeOf<Container>();

// @ts-expect-error the value is not the key's type
container.registerSingleton(Port, "80");
// @ts-expect-error undefined is not the key's type
container.registerSingleton(Port, undefined);
// @ts-expect-error the value lacks part of the key's type
container.registerSingleton(Db, {});
// @ts-expect-error the constructor's result is not the key's type
container.registerLazy(Port, () => "80");
// @ts-expect-error nor is what it resolves to
container.registerLazy(Port, { create: () => Promise.resolve("80") });
// @ts-expect-error a parameter is not its dependency's type
container.registerLazy(Host, { deps: [Port], create: (port: string) => port });
// @ts-expect-error a parameter has no dependency
container.registerLazy(Port, { create: (port: number) => port });
// @ts-expect-error an optional dependency may be undefined
container.registerLazy(Port, { deps: [optional(Port)], create: (port: number) => port });
// @ts-expect-error a tag is a dependency only through all()
container.registerLazy(Port, { deps: [Route], create: () => 1 });
// @ts-expect-error a misspelt option
container.registerLazy(Port, { create: () => 1, dispse: false });
// @ts-expect-error only a pool has a max
container.registerLazy(Port, { create: () => 1, max: 1 });
// @ts-expect-error only a scoped key is supplied
container.registerLazy(Port, { supplied: true });
// @ts-expect-error a key that is no class needs a constructor
container.registerLazy(Port);
// @ts-expect-error the key's type is not the tag's
container.registerLazy(Port, { create: () => 1, tags: [Route] });
// @ts-expect-error nor when it is tagged later
container.tag(Port, Route);
// @ts-expect-error the target is not the alias's type
container.registerAlias(Db, Port);
// @ts-expect-error a wrapper has the key's type
container.decorate(Port, { wrap: (port) => String(port) });
// @ts-expect-error the class is not the key's type
container.registerLazy(Host, Postgres);
// @ts-expect-error a module cannot resolve
defineModule("m", (registry) => void registry.get);

class Mismatched {
  static deps = [Port] as const;
  constructor(readonly host: string) {}
}
class Undeclared {
  constructor(readonly host: string) {}
}
// @ts-expect-error static deps do not fit the constructor
container.registerLazy(Mismatched);
// @ts-expect-error the constructor needs static deps
container.registerLazy(Undeclared);
// @ts-expect-error nor can it be made
await container.make(Undeclared);
