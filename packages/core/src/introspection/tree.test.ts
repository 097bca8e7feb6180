import { describe, expect, it } from "vitest";
import { thrownBy } from "../../test/outcomes.js";
import { policyWith } from "../../test/simple-policy.js";
import { createContainer, optional, ref } from "../index.js";

const needing = (...deps) => ({ deps, create: () => 1 });

describe("tree()", () => {
  const container = createContainer()
    .registerSingleton("config", 1)
    .registerLazy("db", needing("config"))
    .registerLazy("api", { ...needing("db", optional("cache"), ref("config")), after: ["db"] })
    .registerTransient("job", needing());

  it("draws each key under those that need it, and its own branches once", () => {
    expect(container.tree().split("\n")).toEqual([
      "api [lazy, idle]",
      "├─ db [lazy, idle]",
      "│  └─ config [singleton, ready]",
      "├─ cache [optional, not registered]",
      "├─ config [ref, singleton, ready]",
      "└─ db [after, lazy, idle] (see above)",
      "job [transient, idle]",
    ]);
  });

  it("draws one key and what it needs", () => {
    expect(container.tree("db")).toBe("db [lazy, idle]\n└─ config [singleton, ready]");
    expect(thrownBy(() => container.tree("none")).code).toBe("NOT_REGISTERED");
  });

  it("counts a key's open partitions, and names none", () => {
    const partitions = [];
    const guard = () => ({ describe: () => ({ circuit: "closed", partitions }) });
    const policy = { ...policyWith({}), guard };
    const guarded = createContainer().registerLazy("api", { ...needing(), policy });
    expect(guarded.tree()).toBe("api [lazy, idle]");
    partitions.push({ partition: "reports", circuit: "open" });
    expect(guarded.tree()).toBe("api [lazy, idle, 1 open partition]");
    partitions.push({ partition: null, circuit: "half-open" });
    expect(guarded.tree()).toBe("api [lazy, idle, 2 open partitions]");
  });

  it("draws a cycle that nothing else needs", () => {
    expect(
      createContainer().registerLazy("a", needing("b")).registerLazy("b", needing("a")).tree(),
    ).toBe("a [lazy, idle]\n└─ b [lazy, idle]\n   └─ a [lazy, idle] (see above)");
  });

  it("starts a very deep branch again at the margin", () => {
    const deep = createContainer();
    for (let index = 0; index < 26; index++)
      deep.registerLazy(`k${index}`, needing(`k${index + 1}`));
    expect(deep.tree("k0").split("\n").slice(24, 27)).toEqual([
      `${"   ".repeat(23)}└─ k24 [lazy, idle] (see below)`,
      "k24 [lazy, idle]",
      "└─ k25 [lazy, idle]",
    ]);
  });

  it("lets no name add a line or move the cursor", () => {
    expect(createContainer().registerSingleton("a\n\u001b[2J\u202e", 1).tree()).toBe(
      "a\\u{a}\\u{1b}[2J\\u{202e} [singleton, ready]",
    );
  });
});
