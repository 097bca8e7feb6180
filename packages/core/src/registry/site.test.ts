import { describe, expect, it, vi, afterEach } from "vitest";
import { infoOf } from "../../test/journal.js";
import { thrownBy } from "../../test/outcomes.js";
import { createContainer, defineModule } from "../index.js";

afterEach(() => vi.unstubAllEnvs());

// Stacks name lines of the transformed file, so lines are only compared with each other.
const lineOf = (container, name) => Number(infoOf(container, name).site.split(":").at(-1));

describe("a registration's site", () => {
  it.each([
    "registerSingleton",
    "register",
    "registerLazy",
    "registerEager",
    "registerTransient",
    "registerScoped",
    "registerPooled",
    "registerAlias",
    "override",
  ])("is the file and line that called %s, relative to the working directory", (method) => {
    const container = createContainer();
    container[method]("a", () => 1);
    container[method]("b", () => 1);
    expect(infoOf(container, "a").site).toMatch(
      /^(packages\/core\/)?src\/registry\/site\.test\.ts:\d+$/,
    );
    expect(lineOf(container, "b")).toBe(lineOf(container, "a") + 1);
  });

  it("is named when the key is registered again", () => {
    const container = createContainer().load(
      defineModule("m", (registry) => registry.registerSingleton("a", 1)),
    );
    expect(thrownBy(() => container.registerSingleton("a", 2)).message).toBe(
      `"a" is already registered by the module "m" at ${infoOf(container, "a").site}. Pass replace: true to replace it.`,
    );
  });

  it.each([
    ["production", undefined, false],
    ["production", true, true],
    ["development", undefined, true],
    ["development", false, false],
  ])("in %s with captureSites %s is captured: %s", (environment, captureSites, captured) => {
    vi.stubEnv("NODE_ENV", environment);
    const container = createContainer({ captureSites }).createScope().registerSingleton("a", 1);
    expect(infoOf(container, "a").site !== null).toBe(captured);
  });

  it("leaves the depth of other stacks as it was", () => {
    const limit = Error.stackTraceLimit;
    createContainer().registerSingleton("a", 1);
    expect([Error.stackTraceLimit, limit > 2]).toEqual([limit, true]);
  });
});

it("captures a site even where stacks are turned off", () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  const container = createContainer().registerSingleton("a", 1);
  Error.stackTraceLimit = limit;
  expect(infoOf(container, "a").site).toContain("site.test.ts:");
});
