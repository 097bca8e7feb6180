import { checkDuration } from "@switchgear/core";
import { checkCount, checkOption } from "../check-option.js";

/** How often to try, and how long to wait in between. */
export interface BackoffSettings {
  readonly maxAttempts: number;
  readonly initialDelayMs: number;
  readonly maxDelayMs: number;
  readonly multiplier: number;
  readonly jitter: boolean;
}

export const backoffNames = ["maxAttempts", "initialDelayMs", "maxDelayMs", "multiplier", "jitter"];

/** Checks and completes the options that builds and calls share. `path` names them in errors. */
export function backoffSettings(
  path: string,
  options: { [Name in keyof BackoffSettings]?: BackoffSettings[Name] | undefined },
  defaults: Pick<BackoffSettings, "initialDelayMs" | "maxDelayMs">,
): BackoffSettings {
  const {
    maxAttempts = 3,
    initialDelayMs = defaults.initialDelayMs,
    maxDelayMs = defaults.maxDelayMs,
    multiplier = 2,
    jitter = true,
  } = options;
  checkCount(`${path}.maxAttempts`, maxAttempts);
  checkDuration(`${path}.initialDelayMs`, initialDelayMs);
  checkDuration(`${path}.maxDelayMs`, maxDelayMs);
  const grows = Number.isFinite(multiplier) && multiplier >= 1;
  checkOption(`${path}.multiplier`, multiplier, grows, "a finite number from 1");
  checkOption(`${path}.jitter`, jitter, typeof jitter === "boolean", "true or false");
  return { maxAttempts, initialDelayMs, maxDelayMs, multiplier, jitter };
}
