import { expectTypeOf } from "vitest";
import { all, createContainer, get, key, optional, ref, resolve, tag } from "../index.js";
import type { ContainerState, Key, Ref, SwitchgearError } from "../index.js";

interface Db {
  query(sql: string): Promise<number>;
}
abstract class Clock {
  abstract now(): number;
}
class Mailer {
  static deps = [key<number>("port")] as const;
  retries?: number;
  constructor(readonly port: number) {}
}
const [Db, Port, Route] = [key<Db>("db"), key<number>("port"), tag<string>("route")];
const container = createContainer();

// Every way to resolve gives the key's type.
expectTypeOf(container.get(Db)).toEqualTypeOf<Db>();
expectTypeOf(container.resolve(Db)).toEqualTypeOf<Promise<Db>>();
expectTypeOf(container.peek(Db)).toEqualTypeOf<Db | undefined>();
expectTypeOf(container.ref(Db)).toEqualTypeOf<Ref<Db>>();
expectTypeOf(container.use(Db, (db) => db.query(""))).toEqualTypeOf<Promise<number>>();
expectTypeOf((await container.acquire(Db)).value).toEqualTypeOf<Db>();
expectTypeOf(get(Db)).toEqualTypeOf<Db>();
expectTypeOf(resolve(Db)).toEqualTypeOf<Promise<Db>>();

// So does every form of key. A string is unknown, never any.
expectTypeOf(Db.named("replica")).toEqualTypeOf<Key<Db>>();
expectTypeOf(container.get("db")).toBeUnknown();
expectTypeOf(container.get(Clock)).toEqualTypeOf<Clock>();
expectTypeOf(container.get(optional(Db))).toEqualTypeOf<Db | undefined>();
expectTypeOf(container.get(all(Db))).toEqualTypeOf<Db[]>();
expectTypeOf(container.get(all(Route))).toEqualTypeOf<string[]>();
expectTypeOf(container.get(ref(Db))).toEqualTypeOf<Ref<Db>>();

expectTypeOf(container.invoke([Db, Port], (db, port) => ({ db, port }))).toEqualTypeOf<
  Promise<{ db: Db; port: number }>
>();
expectTypeOf(container.make(Mailer, { retries: 1 })).toEqualTypeOf<Promise<Mailer>>();
expectTypeOf(container.instancesOf(Clock)).toEqualTypeOf<Clock[]>();
expectTypeOf(container.instancesOf((value) => typeof value === "string")).toEqualTypeOf<string[]>();

// Results and events narrow.
const result = await container.tryResolve(Db);
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Db>();
else expectTypeOf(result.error).toEqualTypeOf<SwitchgearError>();
container.on((event) => {
  if (event.type === "state") expectTypeOf(event.state).toEqualTypeOf<ContainerState>();
  // @ts-expect-error only some events have a key
  return event.key;
});

// @ts-expect-error a key of one type is not a key of another
export const wrong: Key<string> = Port;
// @ts-expect-error a tag resolves only through all()
container.get(Route);
// @ts-expect-error an optional dependency may be undefined
await container.get(optional(Db)).query("");
// @ts-expect-error an override has the key's type
container.override(Port, "80");
// @ts-expect-error the parameter is not the dependency's type
await container.invoke([Port], (port: string) => port);
// @ts-expect-error a given field has the class's type
await container.make(Mailer, { retries: "1" });
// @ts-expect-error an injected field has the target's type
await container.inject(new Mailer(1), { retries: Db });
// @ts-expect-error a misspelt option
await container.start({ timeout: 1 });

// A call gives the work's type, or else the fallback's.
expectTypeOf(container.call(Db, (db) => db.query(""))).toEqualTypeOf<Promise<number>>();
expectTypeOf(container.ref(Db).call((db) => db.query(""), { fallback: () => null })).toEqualTypeOf<
  Promise<number | null>
>();
container.registerLazy(Db, ({ call }) => ({
  query: (sql) => call(({ attempt }) => sql.length + attempt, { fallback: () => 0 }),
}));
// @ts-expect-error A call is on one key, whose guard it goes through.
void container.call(optional(Db), () => 1);
