import { beforeAll, expect, it } from "vitest";
import { compile } from "./compile.js";
import { exampleOf, readExamples } from "./pages.js";

const examples = readExamples();
const mistyped = exampleOf(
  'import { createContainer, key } from "switchgear";',
  'const port: string = createContainer().get(key<number>("port"));',
);
const incomplete = exampleOf("console.log(port);");

let errorsOf: ReturnType<typeof compile>;
beforeAll(() => {
  errorsOf = compile([...examples, mistyped, incomplete]);
}, 120_000);

for (const example of examples) {
  it(`${example.page}:${example.line} compiles`, { timeout: 120_000 }, () => {
    expect(errorsOf(example).join("\n")).toBe("");
  });
}

it("names the page and line of a type error", () => {
  expect(errorsOf(mistyped)).toEqual([expect.stringMatching(/^sample\.md:3: Type 'number'/)]);
});

it("does not let one example use another's names", () => {
  expect(errorsOf(incomplete)).toEqual([expect.stringContaining("Cannot find name 'port'")]);
});
