import { expect, it } from "vitest";
import { infoOf } from "../../test/journal.js";
import { all, createContainer, optional, ref, tag } from "../index.js";

const [create, group] = [() => 1, tag("group")];
const none = { dependencies: [], optional: [], refs: [], after: [] };

it.each([
  ["a key", { deps: ["a"] }, { dependencies: ["a"] }, "", true],
  [
    "optional()",
    { deps: [optional("a")] },
    { dependencies: ["a"], optional: ["a"] },
    "optional, ",
    true,
  ],
  [
    "a key that is also optional",
    { deps: [optional("a"), "a"] },
    { dependencies: ["a"] },
    "",
    true,
  ],
  ["all()", { deps: [all(group)] }, { dependencies: ["a"] }, "", true],
  [
    "all() of what is built",
    { deps: [all(group, { built: true })] },
    { dependencies: ["a"], optional: ["a"] },
    "optional, ",
    false,
  ],
  ["ref()", { deps: [ref("a")] }, { refs: ["a"] }, "ref, ", false],
  ["after", { after: ["a"] }, { after: ["a"] }, "after, ", true],
])("reports, draws and orders %s as its own kind of edge", (_, spec, edges, note, comesFirst) => {
  const container = createContainer()
    .registerLazy("x", { create, ...spec })
    .registerLazy("a", { create, tags: [group] });
  expect(infoOf(container, "x")).toMatchObject({ ...none, ...edges, missing: [] });
  expect(container.tree()).toBe(`x [lazy, idle]\n└─ a [${note}lazy, idle]`);
  expect(container.select("x", { withDependencies: true }).map(({ key }) => key)).toEqual(
    comesFirst ? ["a", "x"] : ["x"],
  );
});

it("lists as missing the optional keys that an instance went without", () => {
  const container = createContainer()
    .registerSingleton("a", 1)
    .registerLazy("x", { create, deps: [optional("a"), optional("b")] });
  container.get("x");
  expect(infoOf(container, "x").missing).toEqual(["b"]);
});

it.each([
  ["registerLazy", []],
  ["registerPooled", []],
  ["registerTransient", ["a"]],
  ["registerScoped", ["a"]],
])("gives a root key made by %s these of a scope's members: %j", (method, dependencies) => {
  const root = createContainer()[method]("x", { create, deps: [all(group)] });
  const scope = root.createScope().registerSingleton("a", 1, { tags: [group] });
  expect(infoOf(scope, "x").dependencies).toEqual(dependencies);
});
