import { describe, expect, it } from "vitest";
import { z } from "zod";
import { failure } from "../../test/failure.js";
import { folder } from "../../test/folder.js";
import { loadConfig } from "../index.js";

describe.each([
  ["c.yaml", "0xFEDCBA9876543210FF"],
  ["c.yaml", "0o7777777777777777777771"],
  ["c.yaml", "98e7654"],
  ["c.yaml", "98765432109876543211.0"],
  ["c.json", "98765432109876543211"],
  ["c.json", "-1e999"],
  ["c.json", "1e-999"],
])("in %s, the inexact number %s", (name, written) => {
  const load = (id?: z.ZodType) =>
    loadConfig({
      files: [folder({ [name]: `{ "id": ${written} }` }).path(name)],
      schema: id && z.object({ id }),
      processEnv: {},
    });

  it("is refused, once, with advice to quote it", async () => {
    for (const id of [undefined, z.number(), z.coerce.number(), z.unknown(), z.boolean()]) {
      const { errors, message } = await failure(load(id));
      expect(errors).toHaveLength(1);
      expect(message).toMatch(/id \(.*:1\): .*Put it in quotes/);
      expect(message).not.toContain(written);
    }
  });

  it("is its text where the schema wants text", async () => {
    expect(await load(z.string())).toEqual({ id: written });
  });
});

it("keeps the numbers that are exact, fractions, and a spelt-out infinity", async () => {
  const text = "a: [0xFF, 0x8000000000000000, 6.02e23, 0e9, 0.12345678901234567890, -.inf]";
  const files = [folder({ "c.yaml": text }).path("c.yaml")];
  expect(await loadConfig({ files, processEnv: {} })).toEqual({
    a: [255, 2 ** 63, 6.02e23, 0, 0.12345678901234568, -Infinity],
  });
});

describe.each(["[98765432109876543211]", `[{ "a": ["\\"", 1e999] }]`])("the list %s", (text) => {
  const processEnv = { APP_IDS: text };

  it.each([
    ["nothing gives it a type", {}],
    ["it overrides a list", { defaults: { ids: [] } }],
    ["the schema takes any list", { schema: z.object({ ids: z.array(z.unknown()) }) }],
    ["the schema takes a list of text", { schema: z.object({ ids: z.array(z.string()) }) }],
  ])("is refused where %s", async (_, options) => {
    await expect(loadConfig({ ...options, processEnv })).rejects.toThrow(
      /ids \(APP_IDS\): .*Put it in quotes/,
    );
  });

  it("stays text where text is wanted", async () => {
    const schema = z.object({ ids: z.string() });
    expect(await loadConfig({ schema, processEnv })).toEqual({ ids: text });
    expect(await loadConfig({ defaults: { ids: "" }, processEnv })).toEqual({ ids: text });
  });
});

it("takes a long id in a variable's list once it is quoted", async () => {
  const processEnv = { APP_IDS: `["98765432109876543211", 1]` };
  expect(await loadConfig({ processEnv })).toEqual({ ids: ["98765432109876543211", 1] });
});

it("does not turn a variable that is too small for a number into zero", async () => {
  const options = { defaults: { rate: 1 }, processEnv: { APP_RATE: "1e-999" } };
  expect(await loadConfig(options)).toEqual({ rate: "1e-999" });
});
