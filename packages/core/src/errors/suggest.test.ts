import { describe, expect, it } from "vitest";
import { suggest } from "../index.js";

describe("suggest()", () => {
  it.each([
    ["databse", ["cache", "database"], "database"],
    ["DATABASE", ["database"], "database"],
    ["logger", ["ledger", "loggers", "logged"], "loggers"],
    ["dx", ["db"], "db"],
    ["xx", ["db"], undefined],
    ["cahce", ["cache"], "cache"],
    ["cxxxe", ["cache"], undefined],
    ["service_regis", ["service_registry"], "service_registry"],
    ["service_regi", ["service_registry"], undefined],
    ["xxregistry", ["registry"], "registry"],
    ["a", [], undefined],
  ])("for %s among %j offers %s", (name, known, expected) => {
    expect(suggest(name, known)).toBe(expected);
  });
});
