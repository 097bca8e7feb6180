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
import { describeCharacter, strayCharacter } from "./hidden-characters.js";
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

/** The syntax tree of the file's one document, and a way to name a place in the file. */
export function parseDocument(
  text: string,
  file: string,
): { contents: ParsedNode | undefined; sourceAt: (offset: number) => string } {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const sourceAt = (offset: number) => `${file}:${lines.linePos(offset).line}`;

  const invalid = (code: ErrorCode, offset: number) => {
    const fault = FAULTS[code] ?? code.toLowerCase().replaceAll("_", " ");
    const { line } = lines.linePos(offset);
    const stray = strayCharacter(text.slice(lines.lineStarts[line - 1], lines.lineStarts[line]));
    const hint = stray === undefined ? "" : ` The line has ${describeCharacter(stray)}.`;
    return new UnreadableError(sourceAt(offset), `Not valid YAML: ${fault}.${hint}`);
  };

  // Fed by hand, to stop at the level that is too deep instead of at the end of the file.
  function* tokens() {
    const parser = new Parser(lines.addNewLine);
    const findFalseSpace = falseSpaceFinder(text);
    let unquoted = false;
    for (const lexeme of new Lexer().lex(text)) {
      const falseSpace = unquoted && findFalseSpace(lexeme, parser.offset);
      if (falseSpace) {
        const fault = `${describeCharacter(falseSpace.character)} stands where only a plain space can`;
        throw new UnreadableError(
          sourceAt(falseSpace.offset),
          `Not valid YAML: ${fault}. Retype it.`,
        );
      }
      unquoted = lexeme === CST.SCALAR && parser.stack.at(-1)?.type !== "block-scalar";
      yield* parser.next(lexeme);
      // Besides the collections, the stack holds the document and one scalar.
      if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(sourceAt(parser.offset));
    }
    yield* parser.end();
  }

  // The parser's check for duplicate keys takes quadratic time, so they are found later.
  const options = { schema: "core", resolveKnownTags: false, uniqueKeys: false };
  let found: ParsedNode | undefined;
  for (const { contents, errors, warnings } of new Composer(options).compose(tokens(), true)) {
    const error = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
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
