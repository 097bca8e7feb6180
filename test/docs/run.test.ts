import { describe, expect, it } from "vitest";
import { exampleOf, parsePage, readExamples } from "./pages.js";
import { run } from "./run.js";

const options = { concurrent: true, timeout: 60_000 };

describe("the examples", options, () => {
  for (const example of readExamples()) {
    if (example.runnable) it(`${example.page}:${example.line} runs`, () => run(example));
  }
});

describe("running an example", options, () => {
  it("leaves out only the block that follows the mark", () => {
    const { examples } = parsePage("a.md", "<!-- compile-only -->\n\n```ts\n```\n\n```ts\n```\n");
    expect(examples.map(({ runnable }) => runnable)).toEqual([false, true]);
  });

  it("names the page and line that threw", async () => {
    await expect(run(exampleOf("", 'throw new Error("wrong");'))).rejects.toThrow("sample.md:3:");
  });

  it("fails one that does not print what its comments say", async () => {
    const example = exampleOf("console.log(1); // 1", "console.log(1 + 1); // 3");
    await expect(run(example)).rejects.toThrow('did not print "3"');
  });

  it("fails one that does not end", async () => {
    await expect(run(exampleOf("setInterval(() => {}, 100);"), 300)).rejects.toThrow("did not end");
  });

  it.each(["vitest", "node:test"])("fails one whose %s test fails", async (runner) => {
    const example = exampleOf(
      `import { it } from "${runner}";`,
      'it("fails", () => { throw new Error("the test" + " ran"); });',
    );
    await expect(run(example)).rejects.toThrow("the test ran");
  });

  it("fails one that skips all its tests", async () => {
    const example = exampleOf('import { it } from "node:test";', 'it.skip("skips", () => {});');
    await expect(run(example)).rejects.toThrow("ran no test");
  });
});
