import {
  type Container,
  type ContainerEvent,
  type Context,
  createContainer,
} from "@switchgear/core";
import { vi } from "vitest";
import { resilient, type ResilientOptions } from "../src/index.js";

export const advance = (ms: number) => vi.advanceTimersByTimeAsync(ms);

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export const never = () => new Promise<never>(() => {});

export const refused = new Error("connection refused");

export const refuse = (): Promise<never> => Promise.reject(refused);

/** Follows a promise, so that a test can see at each moment whether and how it has settled. */
export function watch(promise: Promise<unknown>) {
  const seen: { value?: unknown; error?: unknown } = {};
  promise.then(
    (value) => (seen.value = value),
    (error: unknown) => (seen.error = error),
  );
  return seen;
}

export function infoOf(container: Container, key: string) {
  return container.registrations().find((info) => info.key === key)!;
}

export function eventsOf<Type extends ContainerEvent["type"]>(container: Container, type: Type) {
  const events: (ContainerEvent & { type: Type })[] = [];
  container.on((event) => {
    if (event.type === type) events.push(event as (typeof events)[number]);
  });
  return events;
}

/** A container with one key, "db", under a policy. */
export function guarded(
  options: ResilientOptions,
  connect: (context: Context) => unknown = refuse,
  method: "registerLazy" | "registerTransient" = "registerLazy",
) {
  const create = vi.fn(connect);
  const dispose = vi.fn();
  const container = createContainer();
  container[method]("db", { create, dispose, policy: resilient(options) });
  return {
    container,
    create,
    dispose,
    policy: () => infoOf(container, "db").policy,
    /** Asks for the key, lets `ms` pass, and shows how that stands. */
    ask: async (ms = 0, key = "db") => {
      const seen = watch(container.resolve(key));
      await advance(ms);
      return seen;
    },
  };
}
