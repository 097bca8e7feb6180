import { createContainer, optional, tag, type Container, type Policy } from "@switchgear/core";
import { createInspectHandler, type InspectOptions } from "../src/index.js";

/** `users` → `database` → `config`, with an optional `cache`. Nothing but `config` is built. */
export function usersService(database: () => unknown = () => ({}), policy?: Policy): Container {
  return createContainer({ captureSites: false })
    .registerSingleton("config", { password: "instance-value" })
    .registerLazy("database", { deps: ["config"], create: database, policy, tags: [tag("store")] })
    .registerLazy("cache", { create: () => ({}), critical: false, tags: [tag("store")] })
    .registerLazy("users", { deps: ["database", optional("cache")], create: () => ({}) });
}

/** A binary tree of lazy keys, whose names are all one length. */
export function largeService(size: number): Container {
  const name = (index: number) => `key-${String(index).padStart(5, "0")}`;
  const container = createContainer({ captureSites: false });
  for (let index = 0; index < size; index++) {
    const deps = index === 0 ? [] : [name((index - 1) >> 1)];
    container.registerLazy(name(index), { deps, create: () => ({}) });
  }
  return container;
}

/** `fetch` for a handler of the container, with no server between. */
export function endpointOf(container: Container, options: Partial<InspectOptions> = {}) {
  const handler = createInspectHandler(container, { auth: "none", ...options });
  return (path: string, init?: RequestInit) => handler(new Request(`http://service${path}`, init));
}

export function refuse(): never {
  throw new Error("cannot reach postgres://app:hunter2@db/users?token=abc123");
}

/** A promise to hold something up with, and the way to let it go. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
