import { checkDuration } from "@switchgear/core";
import { checkOption, checkPeriod } from "../check-option.js";

/** How long a circuit stays open at first, and at most. */
export interface OpenTimeSettings {
  readonly firstTrialMs: number;
  readonly resetTimeoutMs: number;
}

/** Checks and completes the options that both kinds of circuit have. `path` names them in errors. */
export function openTimeSettings(
  path: string,
  { firstTrialMs, resetTimeoutMs }: { firstTrialMs: number | undefined; resetTimeoutMs: number },
): OpenTimeSettings {
  checkDuration(`${path}.resetTimeoutMs`, resetTimeoutMs);
  if (firstTrialMs === undefined) return { firstTrialMs: resetTimeoutMs, resetTimeoutMs };
  const name = `${path}.firstTrialMs`;
  checkPeriod(name, firstTrialMs);
  const fits = firstTrialMs <= resetTimeoutMs;
  checkOption(name, firstTrialMs, fits, `at most resetTimeoutMs (${resetTimeoutMs})`);
  return { firstTrialMs, resetTimeoutMs };
}

/**
 * How long a circuit stays open. That doubles each time it opens again, after a failed trial or
 * within `resetTimeoutMs` of closing, so that a blip is over soon and an outage is not hammered.
 */
export class OpenTime {
  readonly #settings: OpenTimeSettings;
  #nextMs: number;
  /** From when an opening is a new fault, rather than a relapse. */
  #recoveredAt = Infinity;

  constructor(settings: OpenTimeSettings) {
    this.#settings = settings;
    this.#nextMs = settings.firstTrialMs;
  }

  /** How long the circuit would stay open if it opened now. */
  get nextMs(): number {
    return performance.now() >= this.#recoveredAt ? this.#settings.firstTrialMs : this.#nextMs;
  }

  /** Notes that the circuit opens, and returns for how long. */
  opened(): number {
    const ms = this.nextMs;
    this.#nextMs = Math.min(2 * ms, this.#settings.resetTimeoutMs);
    this.#recoveredAt = Infinity;
    return ms;
  }

  /** Notes that trials have closed the circuit. */
  closed(): void {
    this.#recoveredAt = performance.now() + this.#settings.resetTimeoutMs;
  }

  /** Forgets the openings so far, as when somebody closes the circuit by hand. */
  forget(): void {
    this.#nextMs = this.#settings.firstTrialMs;
  }
}
