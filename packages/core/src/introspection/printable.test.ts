import { expect, it } from "vitest";
import { createContainer, printable, printableMessage, type SwitchgearError } from "../index.js";

it("spells out controls and direction marks, and leaves other text", () => {
  expect(printable("a\n\r\x1b[2J\x9b\u2028\u202e\u200f größe 🙂")).toBe(
    String.raw`a\n\u000d\u001b[2J\u009b\u2028\u202e\u200f größe 🙂`,
  );
});

it("keeps only the line breaks that continue a message", () => {
  const message = "Two:\n- one\n  path: a\nStarted.";
  expect(printableMessage({ message })).toBe("Two:\n- one\n  path: a\\nStarted.");
});

it("keeps no line break in a key, even one that looks like layout", () => {
  const container = createContainer({ captureSites: false });
  container.registerLazy("a\n- $&", { deps: ["\n  missing"], create: () => 1 });
  let lines: string[] = [];
  try {
    container.validate();
  } catch (error) {
    lines = printableMessage(error as SwitchgearError).split("\n");
  }
  expect(lines).toEqual([
    "The wiring has a problem:",
    expect.stringContaining(String.raw`- Cannot build "a\n- $&": "\n  missing" is not registered.`),
    String.raw`  path: a\n- $& → \n  missing`,
  ]);
});
