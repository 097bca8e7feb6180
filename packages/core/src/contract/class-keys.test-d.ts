import { expectTypeOf } from "vitest";
import { all, createContainer, optional, ref } from "../index.js";
import type { KeyLike, Ref } from "../index.js";

class Client {
  private constructor(readonly url: string) {}
  static connect(url: string) {
    return Promise.resolve(new Client(url));
  }
}
class Base {
  readonly ready = true;
  protected constructor() {}
}
class Box<T> {
  constructor(readonly value: T) {}
}
const container = createContainer();

// A class is a key whatever the visibility of its constructor.
expectTypeOf(container.get(Client)).toEqualTypeOf<Client>();
expectTypeOf(container.resolve(Base)).toEqualTypeOf<Promise<Base>>();
expectTypeOf(container.get(optional(Client))).toEqualTypeOf<Client | undefined>();
expectTypeOf(container.get(all(Client))).toEqualTypeOf<Client[]>();
expectTypeOf(container.get(ref(Client))).toEqualTypeOf<Ref<Client>>();
expectTypeOf(container.instancesOf(Client)).toEqualTypeOf<Client[]>();
expectTypeOf(container.invoke([Client], (client) => client)).toEqualTypeOf<Promise<Client>>();
expectTypeOf(container.invoke({ base: Base }, ({ base }) => base)).toEqualTypeOf<Promise<Base>>();
container
  .registerLazy(Client, () => Client.connect("postgres://db"))
  .registerLazy(Client, {
    create: () => Client.connect("postgres://db"),
    health: (client) => expectTypeOf(client.url).toBeString(),
  })
  .select(Client);

// @ts-expect-error the value is not of the class
container.registerSingleton(Client, { ready: true });
// @ts-expect-error nor is this one
container.override(Base, { url: "postgres://db" });
// @ts-expect-error the container may not call a private constructor
container.registerLazy(Client);
// @ts-expect-error a class of one type is not a key of another
export const wrong: KeyLike<Base> = Client;

// A public constructor still gives a generic class's arguments.
expectTypeOf(container.get(Box)).toEqualTypeOf<Box<unknown>>();
expectTypeOf(container.get(Box<string>)).toEqualTypeOf<Box<string>>();

// @ts-expect-error a function is not a class
container.get(() => 1);
// @ts-expect-error nor is an object with a prototype
container.get({ prototype: Client.prototype });

// Code that takes a key apart still narrows it.
export const nameOf = (key: KeyLike) =>
  typeof key === "string" ? key : typeof key === "function" ? key.name : key.kind;
