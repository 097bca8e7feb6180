/** What people who know a Go service locator with one default container look for. */
import {
  defaultContainer,
  get,
  has,
  key,
  registerLazy,
  registerSingleton,
  registerTransient,
  resolve,
  tryResolve,
} from "@switchgear/core";
import { resetDefaultContainer } from "@switchgear/core/testing";
import { afterEach, expect, it, vi } from "vitest";

afterEach(resetDefaultContainer);

const Cache = key<{ close(): void }>("cache");
const openCache = () => ({ close: vi.fn() });

it("builds one instance for everybody, even when they ask at once", async () => {
  const create = vi.fn(async () => openCache());
  registerLazy(Cache, create);
  const [first, second] = await Promise.all([resolve(Cache), resolve(Cache)]);
  expect(first).toBe(second);
  expect(create).toHaveBeenCalledOnce();
});

it("builds a transient for each caller", () => {
  registerTransient(Cache, openCache);
  expect(get(Cache)).not.toBe(get(Cache));
});

it("hands out an instance that already exists", () => {
  const cache = openCache();
  registerSingleton(Cache, cache);
  expect(get(Cache)).toBe(cache);
});

it("chains registrations, whose constructors can use the locator", () => {
  const container = registerSingleton("name", "world")
    .registerLazy("greeting", () => `hello, ${get<string>("name")}`)
    .registerTransient("shout", () => get<string>("greeting").toUpperCase());
  expect(container).toBe(defaultContainer());
  expect(get("shout")).toBe("HELLO, WORLD");
});

it("clears every registration, disposing what was built", async () => {
  const cache = registerLazy(Cache, openCache).get(Cache);
  await defaultContainer().reset();
  expect(cache.close).toHaveBeenCalledOnce();
  expect(has(Cache)).toBe(false);
  expect(await tryResolve(Cache)).toMatchObject({ ok: false, error: { code: "NOT_REGISTERED" } });
});

it("resets between tests, keeping the registrations and nothing else", async () => {
  const container = registerLazy(Cache, openCache).registerSingleton("mode", "real");
  const cache = get(Cache);
  container.override("mode", "fake");
  await resetDefaultContainer({ keepRegistrations: true });

  expect(defaultContainer()).toBe(container);
  expect(get(Cache)).not.toBe(cache);
  expect(get("mode")).toBe("real");
});

it("closes everything, and reports every error", async () => {
  const cache = openCache();
  const [full, gone] = [new Error("disk full"), new Error("broker gone")];
  registerSingleton("journal", { close: () => Promise.reject(full) })
    .registerSingleton(Cache, cache)
    .registerSingleton("queue", { close: () => Promise.reject(gone) });

  await expect(defaultContainer().close()).rejects.toMatchObject({
    code: "CLOSE_FAILED",
    errors: expect.arrayContaining([
      expect.objectContaining({ key: "journal", cause: full }),
      expect.objectContaining({ key: "queue", cause: gone }),
    ]),
  });
  expect(cache.close).toHaveBeenCalledOnce();
});
