import type { RegistrationInfo } from "@switchgear/core";
import { toGraph, type Shape } from "./graph.js";

const brackets: Record<Shape, [string, string]> = {
  box: ["[", "]"],
  round: ["([", "])"],
  cylinder: ["[(", ")]"],
  hexagon: ["{{", "}}"],
};

/** The dependency graph as a Mermaid flowchart. An arrow points from a key to what it uses. */
export function formatMermaid(registrations: readonly RegistrationInfo[]): string {
  const { nodes, edges } = toGraph(registrations);
  return [
    "flowchart LR",
    ...nodes.map(({ id, label, caption, shape }) => {
      const [open, close] = brackets[shape];
      return `  ${id}${open}"${escape(label)}<br>${caption}"${close}`;
    }),
    ...edges.map(
      ({ from, to, kind }) =>
        `  ${from.id} ${kind === "required" ? "-->" : `-. ${kind} .->`} ${to.id}`,
    ),
    ...nodes.map(
      ({ id, fill, stroke }) => `  style ${id} fill:${fill},stroke:${stroke},color:#111827`,
    ),
    "",
  ].join("\n");
}

/**
 * A label is read as Markdown and as HTML, and even a plain "direction TB" in it is a command. So
 * all but letters, digits and the punctuation inside a word is written as a character code.
 */
const escape = (text: string) =>
  text.replace(
    /(?!(?<=[\p{L}\p{N}])[_.-][\p{L}\p{N}])[^\p{L}\p{N}]/gu,
    (character) => `#${character.codePointAt(0)};`,
  );
