import { createContainer } from "@switchgear/core";
import { expect, it } from "vitest";
import { standardKeys } from "./index.js";

it("gives the sixteen standard keys, each under its own name", () => {
  const entries = Object.entries(standardKeys());
  expect(entries).toHaveLength(16);
  expect(entries.map(([, key]) => key.name)).toEqual(entries.map(([name]) => name));
});

it("gives the same keys to every caller, whatever their types", () => {
  const container = createContainer();
  container.registerSingleton(standardKeys<{ storage: string }>().storage, "bucket");
  expect(container.get(standardKeys().storage)).toBe("bucket");
});
