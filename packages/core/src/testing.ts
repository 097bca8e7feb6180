import { isProduction } from "./container/create-container.js";
import { defaultContainer } from "./container/default-container.js";
import { invalid } from "./errors/arguments.js";
import type { ResetOptions } from "./contract/options.js";

/**
 * `reset()` on the default container. It refuses when `NODE_ENV` is `production`.
 *
 * It can be passed straight to `afterEach`, so it ignores the other fields of a test's context.
 */
export function resetDefaultContainer(options?: ResetOptions): Promise<void>;
/** The form that a test runner calls, with a context that is ignored. */
export function resetDefaultContainer(): Promise<void>;
export async function resetDefaultContainer({
  keepRegistrations,
  timeoutMs,
}: ResetOptions = {}): Promise<void> {
  if (isProduction()) {
    throw invalid('resetDefaultContainer() is for tests, and NODE_ENV is "production".');
  }
  return defaultContainer().reset({ keepRegistrations, timeoutMs });
}
