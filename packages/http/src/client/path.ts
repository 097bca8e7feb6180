import { invalid } from "../arguments.js";
import type { Base } from "./settings.js";

/** A URL parser drops the blanks around a URL and any tab or newline in it, and reads `\` as `/`. */
const ABSOLUTE = /^[\0- ]*([a-z][a-z\d+.\t\n\r-]*:|[/\\][\t\n\r]*[/\\])/i;
/** A `..` segment, in any spelling, has one of these. */
const MAY_CLIMB = /\.|%/;

/** Checks that a path cannot leave the service, and gives it the form in which it follows a base. */
export function readPath(name: string, path: unknown, bases: readonly Base[]): string {
  if (typeof path !== "string") throw refusal(name, "must be a string");
  if (ABSOLUTE.test(path)) throw refusal(name, "cannot be a URL, or name a host");
  const suffix = path === "" || path[0] === "/" || path[0] === "?" ? path : `/${path}`;
  if (bases.some((base) => climbsOut(base.path, suffix))) {
    throw refusal(name, "cannot climb out of the path of the service's url");
  }
  return suffix;
}

function climbsOut(base: string, suffix: string): boolean {
  if (base === "" || !MAY_CLIMB.test(suffix)) return false;
  return !`${new URL(`http://host${base}${suffix}`).pathname}/`.startsWith(`${base}/`);
}

function refusal(name: string, problem: string) {
  return invalid(`The path of a request to "${name}" ${problem}. Give one such as "/invoices/7".`);
}
