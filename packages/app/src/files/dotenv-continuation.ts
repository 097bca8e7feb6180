// A value without quotes ends with its line. But tools wrap long secrets and people wrap lists, and
// the second line can pass for a variable or a command of another tool, which would be passed over.

/** How a value ends when there is more to come. */
const UNFINISHED = /[,;:&?|+\\]$/;
const NUMBER_OR_BOOLEAN = /^(\d{1,10}|true|false)$/i;

/** Lines that no value goes on in. */
const STATEMENTS = [
  // An assignment, in the syntax of any tool.
  /^(export\s+)?[\p{L}\p{N}_.-]+(\s*[+?:]?=|:(\s|$))/u,
  /^(export|set|unset|source|\.|echo|eval|alias|declare|readonly|cd|if|elif|then)\s/,
  /^(then|else|fi|done|esac)$/,
  // A comment or a heading, as in an INI file, or a line of invisible characters.
  /^($|#|;|\/\/|\[[\w .-]+\]$)/,
];
/** A name alone, by which Docker passes a variable on. */
const VARIABLE_NAME = /^([A-Z_][A-Z\d_]*|[a-z][a-z\d]*_[a-z\d_]*):?$/;

/** The narrowest that a common tool wraps at: `xxd` at 60, `openssl` at 64 and `base64` at 76. */
const WRAP_WIDTH = 60;
const HEX = /^[\da-f]+$/i;
const BASE64 = /^[\w+/-]+={0,2}$/;

/** Whether a comment line can stand between `value` and its rest, as in a list of one item a line. */
export const isUnfinished = (value: string): boolean => UNFINISHED.test(value);

/** Whether `line`, which is trimmed and follows an unquoted `value`, may be more of that value. */
export function mayContinue(value: string, line: string): boolean {
  if (continuesEncoding(value, line)) return true;
  if (NUMBER_OR_BOOLEAN.test(value) || STATEMENTS.some((syntax) => syntax.test(line))) return false;
  return value === "" || isUnfinished(value) || !VARIABLE_NAME.test(line);
}

/** Base64's padding makes its last line look like an assignment, and a short line like a name. */
function continuesEncoding(value: string, line: string): boolean {
  if (value === "") return line.length >= 16 && hasBothCases(line) && isBase64(line);
  const end = value.slice(-WRAP_WIDTH);
  if (end.length < WRAP_WIDTH || end.endsWith("=")) return false;
  if (HEX.test(end)) return HEX.test(line);
  return BASE64.test(end) && hasBothCases(end) && isBase64(line);
}

const hasBothCases = (text: string) => /[a-z]/.test(text) && /[A-Z]/.test(text);

function isBase64(line: string): boolean {
  if (!BASE64.test(line) || (line.includes("_") && !hasBothCases(line))) return false;
  if (!line.endsWith("=")) return true;
  // An encoder pads to a multiple of four, and leaves the spare bits zero. So `DEBUG=` is not one.
  return line.length % 4 === 0 && /([AQgw]=|[AEIMQUYcgkosw048])=$/.test(line);
}
