import type { RegistrationInfo, Steps } from "@switchgear/core";
import { atOnce, mapEach } from "../slicing/steps.js";
import { buildGraph, type Shape } from "./graph.js";

const brackets: Record<Shape, [string, string]> = {
  box: ["[", "]"],
  round: ["([", "])"],
  cylinder: ["[(", ")]"],
  hexagon: ["{{", "}}"],
};

/**
 * The dependency graph as a Mermaid flowchart. An arrow points from a key to what it uses. A label
 * that Mermaid would take for maths, an icon or a line break, such as `$$x$$`, `fa:fa-car` or `\n`,
 * gains an invisible word joiner (U+2060).
 */
export function formatMermaid(registrations: readonly RegistrationInfo[]): string {
  return atOnce(writeMermaid(registrations)).join("");
}

export function* writeMermaid(registrations: readonly RegistrationInfo[]): Steps<string[]> {
  const { nodes, edges } = yield* buildGraph(registrations);
  return [
    "flowchart LR\n",
    ...(yield* mapEach(nodes, ({ id, label, caption, shape }) => {
      const [open, close] = brackets[shape];
      return `  ${id}${open}"${escape(label)}<br>${caption}"${close}\n`;
    })),
    ...(yield* mapEach(
      edges,
      ({ from, to, kind }) =>
        `  ${from.id} ${kind === "required" ? "-->" : `-. ${kind} .->`} ${to.id}\n`,
    )),
    ...(yield* mapEach(
      nodes,
      ({ id, fill, stroke }) => `  style ${id} fill:${fill},stroke:${stroke},color:#111827\n`,
    )),
  ];
}

/**
 * Mermaid looks for these after it has decoded the character codes: maths, an icon, a line break,
 * and its own stand-ins for the two ends of a code. Each match is the place within one.
 */
const withinMarkup = /(?<=\$)(?=\$)|(?<=:)(?=fa-)|(?<=\\)(?=n)|(?<=\ufb02)(?=°)|(?<=¶)(?=ß)/g;
const WORD_JOINER = "\u2060";

/**
 * A label is read as Markdown and as HTML, and even a plain "direction TB" in it is a command. So
 * all but letters, digits and the punctuation inside a word is written as a character code, and
 * what would be markup even so is split by a character that has no width.
 */
const escape = (text: string) =>
  text
    .replace(withinMarkup, WORD_JOINER)
    .replace(
      /(?!(?<=[\p{L}\p{N}])[_.-][\p{L}\p{N}])[^\p{L}\p{N}]/gu,
      (character) => `#${character.codePointAt(0)};`,
    );
