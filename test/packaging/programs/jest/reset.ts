import { get, has, key, registerLazy, resolve, SwitchgearError } from "switchgear";
import { resetDefaultContainer } from "switchgear/testing";

const Mailer = key<{ close(): void }>("mailer");
const close = jest.fn();

afterEach(resetDefaultContainer);

test.each([0, 1])("starts empty after %d resets", (resets) => {
  expect(has(Mailer)).toBe(false);
  expect(close).toHaveBeenCalledTimes(resets);
  registerLazy(Mailer, () => ({ close }));
  get(Mailer);
});

test("keeps the default container through resetModules, for any copy to reset", async () => {
  registerLazy(Mailer, () => ({ close }));
  const mailer = get(Mailer);
  jest.resetModules();
  const fresh = await import("switchgear");
  expect(fresh.get).not.toBe(get);
  expect(fresh.get(fresh.key("mailer"))).toBe(mailer);
  await expect(resolve("absent")).rejects.toBeInstanceOf(fresh.SwitchgearError);
  await (await import("switchgear/testing")).resetDefaultContainer();
  expect(has(Mailer)).toBe(false);
});

test("takes a policy and an endpoint from after resetModules", async () => {
  const { defaultContainer } = await import("switchgear");
  const { createInspectHandler } = await import("switchgear/inspect");
  const handler = createInspectHandler(defaultContainer(), { auth: "none" });
  // The endpoint's routes and metrics have yet to be loaded.
  jest.resetModules();
  const { resilient } = await import("switchgear/resilience");
  const create = jest.fn(({ get }) => get("absent"));
  registerLazy("users", { create, policy: resilient() });
  await expect(resolve("users")).rejects.toBeInstanceOf(SwitchgearError);
  expect(create).toHaveBeenCalledTimes(1);
  const ask = (route: string) => handler(new Request(`http://localhost/${route}`));
  expect(await (await ask("metrics")).text()).toContain('key="users"');
  expect((await ask("registrations/absent")).status).toBe(404);
});
