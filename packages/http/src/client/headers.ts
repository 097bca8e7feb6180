import { invalid } from "../arguments.js";

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
/** What describes the message, and says nothing of who sends it. */
const IMPERSONAL = /^(accept|accept-.*|content-.*|if-.*|range|user-agent|cache-control)$/;

/**
 * Reads headers in any form that `fetch` takes, by lower-case name. The errors of `Headers` would
 * quote the value at fault.
 */
export function readHeaders(label: string, given: unknown): Map<string, string> {
  const mistake = () => invalid(`${label} must be an object of names and values.`);
  if (typeof given !== "object" || given === null) throw mistake();
  const headers = new Map<string, string>();
  const pairs = Symbol.iterator in given ? (given as Iterable<unknown>) : Object.entries(given);
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) throw mistake();
    const name = String(pair[0]).toLowerCase();
    // A name with a colon or a space in it may be a whole header, value and all.
    if (!NAME.test(name)) throw invalid(`${label} has a name that is not valid in HTTP.`);
    const value = textOf(pair[1]);
    if (value === undefined || !VALUE.test(value)) {
      throw invalid(`${label}["${name}"] must be one line of Latin-1 text.`);
    }
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  return headers;
}

/** Refuses `undefined`, which is what a variable that is not set would send. */
function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.join(",");
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return typeof value === "string" ? value.trim() : undefined;
}

/** Those of a request's headers that may follow a redirect away from the service. */
export function forAnotherOrigin(headers: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => IMPERSONAL.test(name)));
}
