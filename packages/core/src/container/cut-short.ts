import type { Container } from "../contract/container.js";

/** That a scope's work has failed through no fault of its caller. */
export interface CutShort {
  readonly error: unknown;
  /** Whether work is known to be lost. A cleanup that has yet to run can still make that so. */
  readonly rolledBack: boolean;
}

/**
 * Whether one of a scope's instances was retired while it was open, or a parent has closed it or is
 * closing with an error. Code that answers a caller before it closes the scope must ask this first,
 * as the HTTP adapters do. Anything else can rely on `close()` to reject.
 */
export function cutShortOf(scope: Container): CutShort | undefined {
  // Read by name, so that it works on the containers of another copy of this package.
  return (scope as { cutShort?: CutShort }).cutShort;
}
