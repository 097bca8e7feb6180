import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { bundled } from "../../test/bundle.js";
import { folder } from "../../test/folder.js";

const program = bundled(new URL("../../test/count-settings.ts", import.meta.url));

/** Rejects if the process runs out of memory. */
async function loadInHeap(megabytes: number, name: string, content: string) {
  const file = folder({ [name]: content }).path(name);
  const args = [`--max-old-space-size=${megabytes}`, program.path, file];
  return (await promisify(execFile)(process.execPath, args, { env: {} })).stdout;
}

const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join("\n");

describe("a large file", { timeout: 120_000 }, () => {
  it("is refused with advice where 256 MB cannot hold it, and read whole in a larger heap", async () => {
    const content = lines(280_000, (n) => `key${n}: v${n}`);
    expect(await loadInHeap(256, "c.yaml", content)).toMatch(/c.yaml: .*heap of 256 MB.*raise/);
    expect(await loadInHeap(512, "c.yaml", content)).toBe("280000 settings\n");
  });

  it("is read in 256 MB if it has long values", async () => {
    const content = lines(44_000, (n) => `key${n}: ${"x".repeat(100)}`);
    expect(await loadInHeap(256, "c.yaml", content)).toBe("44000 settings\n");
  });

  it("is read in 256 MB if it is JSON with ordinary records", async () => {
    const records = lines(72_000, (n) => `"t${n}": { "name": "tenant-number-${n}", "rps": ${n} },`);
    expect(await loadInHeap(256, "c.json", `{${records}}`)).toBe("72000 settings\n");
  });

  it.each([
    ["c.yaml", "a list", () => `a: [${"1,".repeat(2_400_000)}]`],
    ["c.yaml", "nested lists", () => `a:\n${"- - - 1\n".repeat(600_000)}`],
    ["c.yaml", "empty lines", () => "\n".repeat(4_900_000)],
    ["c.yaml", "the lines of one value", () => `a: |\n x${"\n".repeat(4_900_000)} y`],
    ["c.json", "objects", () => `{ "a": [${"{},".repeat(1_600_000)}] }`],
    [".env", "a list", () => `APP_A=[${"{},".repeat(1_600_000)}1]`],
    [".env", "nested names", () => lines(140_000, (n) => `APP_A${n}__B__C__D__E__F__G=1`)],
  ])("does not exhaust a small heap as %s with %s", async (name, _, content) => {
    expect(await loadInHeap(64, name, content())).toContain(
      "Holds too much to read in a heap of 64 MB",
    );
  });

  it.each([
    ["brackets", () => `a: 1\n${"]\n".repeat(2_400_000)}`, /c.yaml:2: Not valid YAML/],
    ["escapes", () => `a: "${"\\q".repeat(500_000)}"`, /c.yaml:1: .*unknown escape/],
  ])("is refused for the first of its many stray %s", async (_, content, cause) => {
    expect(await loadInHeap(64, "c.yaml", content())).toMatch(cause);
  });

  it("is read as JSON however many comments it has in a row", async () => {
    expect(await loadInHeap(64, "c.json", `${"// a\n".repeat(100_000)}{ "a": 1 }`)).toBe(
      "1 settings\n",
    );
  });
});
