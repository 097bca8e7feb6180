import {
  Composer,
  CST,
  isScalar,
  Lexer,
  LineCounter,
  Parser,
  type ErrorCode,
  type ParsedNode,
} from "yaml";
import { UnreadableError } from "../config/problem.js";
import { MAX_DEPTH, tooDeep } from "../config/setting.js";
import { heapBudget } from "./heap-budget.js";
import { describeCharacter, strayCharacter } from "./hidden-characters.js";
import { compactFinishedItem } from "./yaml-compact.js";
import { costOf } from "./yaml-cost.js";
import { falseSpaceFinder } from "./yaml-spacing.js";

/** Our own words, because the parser's quote the text, which may be part of a secret. */
const FAULTS: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: "a backslash in double quotes starts an unknown escape. Use single quotes",
  BAD_INDENT: "the indentation does not line up, or a bracket is not closed",
  BAD_SCALAR_START: "text that starts with this character needs quotes",
  BLOCK_AS_IMPLICIT_KEY: `the indentation is wrong, or text that holds ": " needs quotes`,
  MISSING_CHAR: "a closing quote or bracket, a comma, a colon or a space is missing",
  MULTILINE_IMPLICIT_KEY: "a name lacks its colon and space, or the indentation is wrong",
  TAB_AS_INDENT: "tabs cannot indent. Use spaces",
  TAG_RESOLVE_FAILED: "this tag is not supported. Quote text that starts with !",
};

type Place = number | readonly [number, ...number[]] | { offset: number };

/** The syntax tree of the file's one document, and a way to name a place in the file. */
export function parseDocument(
  text: string,
  file: string,
): { contents: ParsedNode | undefined; sourceAt: (offset: number) => string } {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const sourceAt = (offset: number) => `${file}:${lines.linePos(offset).line}`;

  const invalid = (code: ErrorCode, offset: number) => {
    const fault = text.startsWith("```", offset)
      ? "remove the Markdown fence"
      : (FAULTS[code] ?? code.toLowerCase().replaceAll("_", " "));
    const { line } = lines.linePos(offset);
    const stray = strayCharacter(text.slice(lines.lineStarts[line - 1], lines.lineStarts[line]));
    const hint = stray === undefined ? "" : ` The line has ${describeCharacter(stray)}.`;
    return new UnreadableError(sourceAt(offset), `Not valid YAML: ${fault}.${hint}`);
  };

  // Fed by hand, to stop where the file gets too deep or too large instead of at its end.
  function* tokens() {
    const parser = new Parser(lines.addNewLine);
    const findFalseSpace = falseSpaceFinder(text);
    const spend = heapBudget(file);
    let isScalarText = false;
    for (const lexeme of new Lexer().lex(text)) {
      const unquoted = isScalarText && parser.stack.at(-1)?.type !== "block-scalar";
      const falseSpace = unquoted && findFalseSpace(lexeme, parser.offset);
      if (falseSpace) {
        const fault = `${describeCharacter(falseSpace.character)} stands where only a plain space can`;
        throw new UnreadableError(
          sourceAt(falseSpace.offset),
          `Not valid YAML: ${fault}. Retype it.`,
        );
      }
      for (const token of parser.next(lexeme)) {
        if (token.type === "error") throw invalid("UNEXPECTED_TOKEN", token.offset);
        yield token;
      }
      if (lexeme === ":" || lexeme === "-") compactFinishedItem(parser.stack.at(-1));
      spend(costOf(lexeme, isScalarText, parser.stack.at(-1)));
      isScalarText = !isScalarText && lexeme === CST.SCALAR;
      // Besides the collections, the stack holds the document and one scalar.
      if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(sourceAt(parser.offset));
    }
    yield* parser.end();
  }

  // The parser's check for duplicate keys takes quadratic time, so they are found later.
  const options = { schema: "core", resolveKnownTags: false, uniqueKeys: false };
  const composer = new Composer(options);
  // It would keep every fault, each with a stack trace, and a large file can have millions.
  let first: UnreadableError | undefined;
  const onError = (at: Place, code: ErrorCode, _: string, isWarning?: boolean) => {
    if (isWarning && code !== "TAG_RESOLVE_FAILED") return;
    throw (first ??= invalid(
      code,
      typeof at === "number" ? at : "offset" in at ? at.offset : at[0],
    ));
  };
  Object.assign(composer, { onError });

  let found: ParsedNode | undefined;
  for (const {
    contents,
    errors: [error],
  } of composer.compose(tokens(), true)) {
    if (error) throw invalid(error.code, error.pos[0]);
    if (!contents || (isScalar(contents) && contents.value === null)) continue;
    if (found) {
      const message = "A second YAML document starts here. Give each a file of its own.";
      throw new UnreadableError(sourceAt(contents.range[0]), message);
    }
    found = contents;
  }
  return { contents: found, sourceAt };
}
