import { isSecretName } from "./names.js";
import { findSpans, type Span } from "./span.js";
import { bracketsEnd, lineEnd, quotedEnd, shellWordEnd } from "./value-ends.js";

const FLAG =
  /(?<![\w-])--?([A-Za-z][\w.-]{1,63}) +(?!--[a-z]|(?:is|was|must|and|or|flag|option|requires) )/g;
/** Short flags mean a password only to certain programs. */
const SHORT_FLAGS = [
  /-p(?<=\b(?:mysql|mariadb)[\w-]{0,16} (?:.{0,256} )?-p)(?=\S)/,
  /-p(?<=\b(?:sshpass|docker login|mongo\w{0,16}) (?:.{0,256} )?-p) ?/,
  /-a(?<=\b(?:redis|valkey)-cli (?:.{0,256} )?-a) /,
  /-P(?<=\b(?:sqlcmd|mosquitto_[ps]ub) (?:.{0,256} )?-P) /,
];
const SHORT_FLAG = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ SHORT_FLAGS.map(({ source }) => source).join("|"),
  "g",
);
const CURL_USER = / (?:-[uU] ?|--(?:proxy-)?user[ =])(?<=\bcurl\b.{0,512})(["']?[^\s:]{0,256}:)/g;
/** A flag in a list of arguments, or a header in a list of pairs. */
const LIST_ITEM = /(?:\[\s{0,64}["']|["']--?)([\w.-]{1,64})["'],\s{0,64}(?=["'`](?!--[a-z]))/g;
const SQL_PASSWORD = /\b(?:password|identified (?:with \w{1,64} )?(?:by|as))[ (]{1,8}E?(?=')/gi;
const NETRC_PASSWORD = /\bmachine \S{1,256}\s{1,16}login \S{1,256}\s{1,16}password +/g;
/** Redis quotes the arguments of a command that it lacks, and does not escape their quotes. */
const UNKNOWN_REDIS_COMMAND =
  /unknown command ['`](?:auth|hello|acl|config|migrate)['`], with args beginning with: /gi;
/** ioredis attaches the command that failed to its error. */
const FAILED_REDIS_COMMAND =
  /\bname"?: ?["'](?:auth|hello|acl|config|migrate)["'],\s{0,64}"?args"?: ?(?=\[)/g;

/** Finds the secrets that follow a word with no separator: in commands, argument lists and SQL. */
export function findInCommands(text: string): Span[] {
  if (!/[ ,]/.test(text)) return [];
  const word = (_: unknown, start: number): Span => [start, shellWordEnd(text, start)];
  const quoted = (_: unknown, start: number): Span => [start, quotedEnd(text, start)];
  const ifSecret = (read: typeof word) => (match: RegExpExecArray, start: number) =>
    isSecretName(match[1]!) ? read(match, start) : undefined;
  return [
    ...findSpans(text, FLAG, ifSecret(word)),
    ...findSpans(text, SHORT_FLAG, word),
    ...findSpans(text, CURL_USER, ({ 1: user = "" }, start) => [
      start,
      shellWordEnd(text, start - user.length),
    ]),
    ...findSpans(text, LIST_ITEM, ifSecret(quoted)),
    ...findSpans(text, SQL_PASSWORD, quoted),
    ...findSpans(text, NETRC_PASSWORD, word),
    ...findSpans(text, UNKNOWN_REDIS_COMMAND, (_, start) => [start, lineEnd(text, start)]),
    ...findSpans(text, FAILED_REDIS_COMMAND, (_, start) => [start, bracketsEnd(text, start)]),
  ];
}
