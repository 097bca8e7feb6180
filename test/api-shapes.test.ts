import { describe, expect, it } from "vitest";
import { gainsSince, shapesOf } from "../scripts/api-shapes.js";

const reports = (core, infra = "export {};") => ({
  core: `\`\`\`ts\n${core}\n\`\`\``,
  infra: `\`\`\`ts\n${infra}\n\`\`\``,
});
const gains = (before, after) => gainsSince(shapesOf(reports(before)), reports(after));

describe("the check of the released API", () => {
  it.each([
    ["an interface", "export interface A { a: 1; $ }", "core A"],
    ["its base", "export interface A extends B { a: 1 } interface B { $ } export {};", "core A"],
    ["a nested object", "export interface A { a?: { x: 1; $ }[] }", "core A.a<0>"],
    ["a result", "export function f(): Promise<{ a: 1; $ }>;", "core f()<0>"],
    ["one kind of a union", 'export type A = { is: "x"; $ } | { is: "y"; b: 1 };', "core A[x]"],
  ])("refuses a required member, and allows an optional one, in %s", (_, code, path) => {
    const [before, optional, required] = ["", "b?: 1", "b: 1"].map((one) => code.replace("$", one));
    const refusal = `${path} has gained the required member "b".`;
    expect(gains(before, optional)).toEqual([]);
    expect([gains(before, required), gains(optional, required)]).toEqual([[refusal], [refusal]]);
  });

  it.each([
    ["a named union", 'export type A = "x" | "y" $;', '| "z"', "core A"],
    ["a member", 'export interface A { a?: "x" | "y" $ }', '| "z"', "core A.a"],
    ["a tag", 'export type A = { is: "x" } | { is: "y" } $;', '| { is: "z" }', "core A.is"],
  ])("refuses a new word in %s", (_, code, word, path) => {
    expect(gains(code.replace("$", ""), code.replace("$", word))).toEqual([
      `${path} has gained the word "z".`,
    ]);
  });

  it("follows a type that has been given a name", () => {
    const before = 'export interface A { a: { x: "x" | "y" } }';
    const after = `export interface A { a: B } export interface B { x: C; y: 1 }
      export type C = "x" | "y" | "z";`;
    expect(gains(before, after)).toEqual([
      'core A.a.x has gained the word "z".',
      'core A.a has gained the required member "y".',
    ]);
  });

  it("follows a base into another package", () => {
    const infra = "import { A } from '@switchgear/core'; export interface B extends A { b: 1 }";
    const released = shapesOf(reports("export interface A {}", infra));
    expect(gainsSince(released, reports("export interface A { a: 1 }", infra))).toContain(
      'infra B has gained the required member "a".',
    );
  });

  it("allows new types, overloads and types of event", () => {
    const before = `export function f(options: { a: 1 }): void;
      export type ContainerEvent = { type: "x" | "y" } | { type: "z" }`;
    const after = `${before} | { type: "new"; key: string };
      export function f(options: { b: 1 }): void; export interface New { a: "x" | "y" }`;
    expect(gains(before, after)).toEqual([]);
  });
});
