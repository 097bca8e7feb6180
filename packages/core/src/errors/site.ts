/** Where a registration was made. The stack is only turned into text if somebody reads it. */
export interface Site {
  stack?: string;
  text?: string;
}

/** The name of the functions that stand between a caller and the default container. */
export const FORWARDER = "onDefaultContainer";

/** The public method whose caller is the site. */
export type Boundary = (...args: never[]) => unknown;

export function captureSite(boundary: Boundary): Site {
  const site: Site = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set, because a hardened runtime freezes Error.
  Reflect.set(Error, "stackTraceLimit", 2);
  Error.captureStackTrace?.(site, boundary);
  Reflect.set(Error, "stackTraceLimit", limit);
  return site;
}

/** `file:line`, relative to the working directory if it is under it. */
export function formatSite(site: Site): string | undefined {
  if (site.text !== undefined) return site.text;
  const frames = String(site.stack).split("\n").slice(1);
  const frame = frames.find((line) => !line.includes(FORWARDER));
  const place = /at (?:.*? \()?(.+:\d+):\d+\)?$/.exec(frame ?? "")?.[1];
  if (place === undefined) return undefined;
  const path = place.startsWith("file://") ? decodeURI(place.slice("file://".length)) : place;
  const base = `${globalThis.process?.cwd?.()}/`;
  return (site.text = path.startsWith(base) ? path.slice(base.length) : path);
}
