import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { loadConfig } from "../index.js";

const table = <T>(count: number, entry: (n: number) => [string, T]) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

/** Loads `count` variables, and counts the validations and the comparisons of names. */
async function load(count: number, field: z.ZodType, text: string, name: string, lower: boolean) {
  const { validate } = z.object(table(count, (n) => [`${name}${n}`, field]))["~standard"];
  const counted = vi.fn(validate);
  const schema: StandardSchemaV1 = { "~standard": { version: 1, vendor: "", validate: counted } };
  const defaults = lower ? table(count, (n) => [`${name}${n}`, null]) : {};
  const processEnv = table(count, (n) => [`APP_POOL_SIZE${n}`, text]);
  const folding = vi.spyOn(String.prototype, "toLowerCase");
  const result = await loadConfig({ schema, defaults, processEnv }).catch(String);
  const comparisons = folding.mock.calls.length;
  folding.mockRestore();
  return { result, validations: counted.mock.calls.length, comparisons };
}

it.each([
  ["numbers", z.number(), "5", 5, "poolSize", false],
  ["booleans that could be numbers", z.boolean(), "1", true, "poolSize", false],
  ["unions", z.union([z.null(), z.array(z.number())]), "[1]", [1], "poolSize", false],
  ["names that the schema spells", z.number(), "5", 5, "pool_size", false],
  ["names that the defaults spell", z.number(), "5", 5, "pool-size", true],
])("does work in proportion to the number of %s", async (_, field, text, value, name, lower) => {
  const few = await load(30, field, text, name, lower);
  const many = await load(300, field, text, name, lower);
  expect(many.result).toEqual(table(300, (n) => [`${name}${n}`, value]));
  expect(many.validations).toBe(few.validations);
  expect(many.comparisons).toBeLessThanOrEqual(few.comparisons * 11);
});

it("validates no more often for many bad variables than for a few", async () => {
  const few = await load(30, z.number().max(1), "5", "poolSize", false);
  const many = await load(300, z.number().max(1), "5", "poolSize", false);
  expect(many.result).toMatch(/poolSize99 .*<=1\n.*found 200 more/);
  expect(many.validations).toBe(few.validations);
});
