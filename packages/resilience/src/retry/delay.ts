import type { BackoffSettings } from "./options.js";

/** How long to wait after `attempt` has failed. */
export function delayAfter(attempt: number, settings: BackoffSettings): number {
  const { initialDelayMs, multiplier, maxDelayMs, jitter } = settings;
  // The power overflows in a long run of attempts, and 0 × Infinity is not a number.
  const grownMs = initialDelayMs === 0 ? 0 : initialDelayMs * multiplier ** (attempt - 1);
  return Math.round(Math.min(grownMs, maxDelayMs) * (jitter ? Math.random() : 1));
}
