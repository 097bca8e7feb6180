import { expect, it } from "vitest";
import { hang, rejectionOf, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, optional, ref } from "../index.js";

const create = () => 1;

it.each(["db", optional("db"), ref("db"), all("db")])(
  "names the key of %j when the container is closed",
  async (dependency) => {
    const container = createContainer().registerLazy("db", create);
    await container.close();
    const message = "The container is closed or closing. Use it before close(), or make a new one.";
    expect(thrownBy(() => container.get(dependency))).toMatchObject({
      code: "CLOSED",
      key: "db",
      message,
    });
    expect(await rejectionOf(container.invoke([dependency], create))).toMatchObject({
      code: "CLOSED",
      key: "db",
    });
  },
);

it.each([
  [
    "is not ready",
    hang,
    { code: "NOT_READY", key: "x" },
    '"x" is built asynchronously and is not ready. Use resolve(), and await it.',
  ],
  [
    "needs itself",
    { create, deps: ["x"] },
    { code: "CYCLE", path: ["x", "x"] },
    "it depends on itself. Move the shared part out, or take one side by ref() and use that only after the constructor and the start hook.",
  ],
  [
    "holds a scoped one",
    { create, deps: ["unit"] },
    { code: "CAPTIVE", path: ["x", "unit"] },
    '"x" is lazy and would outlive the scoped "unit". Make "x" scoped, or have it use a ref() to "unit" under runInScope().',
  ],
])("says what to do about a key that %s", (_, spec, fields, text) => {
  const scope = createContainer()
    .registerScoped("unit", create)
    .registerLazy("x", spec)
    .createScope();
  expect(thrownBy(() => scope.get("x"))).toMatchObject({
    ...fields,
    message: expect.stringContaining(text),
  });
});

it.each([
  [2000, 'Did you mean "database"?'],
  [2001, "Register it, or load the module that does."],
])("among %i keys says: %s", (count, hint) => {
  const container = createContainer({ captureSites: false }).registerLazy("database", create);
  for (let index = 1; index < count; index++) container.registerLazy(`${index}`, create);
  expect(thrownBy(() => container.get("databse")).message).toBe(
    `"databse" is not registered. ${hint}`,
  );
});
