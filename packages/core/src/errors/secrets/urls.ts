import { findSpans, matchAt, type Span } from "./span.js";
import { endAt } from "./value-ends.js";

const USER_AND_COLON = /:\/\/[^\s:/[]{0,256}:/g;
const TOKEN_AS_USER = /(?<=https?):\/\/([\w.~%-]{1,1024})(?=:?@)/g;
/** An `@`, or where a URL surely ends: a space, the next field of JSON, or the next URL. */
const AT_OR_END = /@|\s|"[,:]"|:\/\/(?=[^\s:/]{0,256}:)/g;
const LATER_AT_OR_END = /@|\s|"[,:]|:\/\/|[?&][\w.-]{1,64}=/g;
const WITH_SPACES = /(?!\d+\b)[^\n@]{0,128}(?=@)/y;
/** Go's form for MySQL, a URL that lacks its scheme, and Oracle's `user/password@`. */
const WITHOUT_SCHEME =
  /@(?=tcp\(|unix\(|[\w.-]{1,255}:\d{2,5}\b)(?<=(?:^|[\s"'=(])(?!mailto:)[\w.-]{1,64}:(?!\/\/)(\S{1,256}?)@)|@(?<=jdbc:oracle:\w{1,8}:\w{1,64}\/(\S{1,256}?)@)/g;

/** Finds the credentials before the host of a URL, whether or not they were percent-encoded. */
export function findInUrls(text: string): Span[] {
  if (!text.includes("@")) return [];
  return [
    ...findSpans(text, USER_AND_COLON, ({ index }, start) => {
      const end = passwordEnd(text, start);
      const isWeb = /(?:http|ws)s?$/i.test(text.slice(Math.max(0, index - 5), index));
      return end === undefined || isPort(text.slice(start, end), isWeb) ? undefined : [start, end];
    }),
    ...findSpans(text, TOKEN_AS_USER, ({ index }, end) => [index + "://".length, end]),
    ...findSpans(text, WITHOUT_SCHEME, ({ 1: password, 2: oracle = "", index }) =>
      password?.includes("://") ? undefined : [index - (password ?? oracle).length, index],
    ),
  ];
}

/** The last `@` before the query, since a password that was not encoded may hold others. */
function passwordEnd(text: string, start: number): number | undefined {
  let end = endAt(text, start, AT_OR_END);
  if (text[end] !== "@") {
    const spaced = matchAt(text, start, WITH_SPACES);
    return spaced ? start + spaced[0].length : undefined;
  }
  for (let next; text[(next = endAt(text, end + 1, LATER_AT_OR_END))] === "@";) end = next;
  return end;
}

/** Whether what looks like a password is a port, followed by a path or a query that has an `@`. */
function isPort(candidate: string, isWeb: boolean): boolean {
  return (isWeb && /^\d{1,5}[/?#]/.test(candidate)) || /^\d{1,5}[/?&,"][^@]*[="]/.test(candidate);
}
