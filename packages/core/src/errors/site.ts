/** Where a registration was made. The stack is only turned into text if somebody reads it. */
export interface Site {
  stack?: string;
  text?: string;
}

/** The name of the functions that stand between a caller and the default container. */
export const FORWARDER = "onDefaultContainer";

/** The public method whose caller is the site. */
export type Boundary = (...args: never[]) => unknown;

/** A frame of one of our own modules, or of the code that loads it, as a user has them installed. */
const OWN_FRAME = /[\\/]node_modules[\\/]@?switchgear[\\/]/;

/** In a module, it keeps enough frames to reach whoever loaded that. Each frame costs time. */
export function captureSite(boundary: Boundary, inModule = false): Site {
  const site: Site = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set, because a hardened runtime freezes Error.
  Reflect.set(Error, "stackTraceLimit", inModule ? 6 : 2);
  Error.captureStackTrace?.(site, boundary);
  Reflect.set(Error, "stackTraceLimit", limit);
  return site;
}

/** `file:line`, relative to the working directory if it is under it. */
export function formatSite(site: Site): string | undefined {
  if (site.text !== undefined) return site.text;
  const frames = String(site.stack).split("\n").slice(1);
  const places = frames
    .filter((frame) => !frame.includes(FORWARDER))
    .flatMap((frame) => /at (?:async )?(?:.*? \()?(.+:\d+):\d+\)?$/.exec(frame)?.[1] ?? []);
  const place = places.find((it) => !OWN_FRAME.test(it) && !it.startsWith("node:")) ?? places[0];
  if (place === undefined) return undefined;
  const path = place.startsWith("file://") ? decodeURI(place.slice("file://".length)) : place;
  const base = `${globalThis.process?.cwd?.()}/`;
  return (site.text = path.startsWith(base) ? path.slice(base.length) : path);
}
