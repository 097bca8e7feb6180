import { type CallOutcome, SwitchgearError } from "@switchgear/core";
import { withCauses } from "../causes.js";

/** The errors that have come out of a guard: whose, and in which order. */
const origins = new WeakMap<object, { blame: Blame; serial: number }>();
let serial = 0;

const OWN_CODES: Partial<Record<SwitchgearError["code"], CallOutcome>> = {
  TIMEOUT: "timedOut",
  CIRCUIT_OPEN: "refused",
  OVERLOADED: "refused",
};

/** Decides whose fault an error of one key's work is. The errors themselves are left as they are. */
export class Blame {
  constructor(
    private readonly key: string,
    private readonly isFailure: (error: unknown) => boolean,
  ) {}

  /** Marks the start of an attempt, for {@link outcomeOf}. */
  now(): number {
    return serial;
  }

  /** Records that `error` leaves this key's guard, so that the guards around it do not count it. */
  claim(error: unknown): void {
    if (typeof error === "object" && error) origins.set(error, { blame: this, serial: ++serial });
  }

  outcomeOf(error: unknown, attemptBegan: number): CallOutcome {
    for (const link of withCauses(error)) {
      // One error object can be thrown again and again, so an earlier claim on it proves nothing.
      const origin = origins.get(link);
      if (origin && origin.blame !== this && origin.serial > attemptBegan) return "ignored";
      if (!(link instanceof SwitchgearError)) continue;
      if (link.code === "INVALID_ARGUMENT" || (link.key ?? this.key) !== this.key) return "ignored";
      // It is from a call on this same key, which the work made.
      const outcome = link.key && OWN_CODES[link.code];
      if (outcome) return outcome;
    }
    try {
      return this.isFailure(error) === false ? "succeeded" : "failed";
    } catch {
      // It was written for the errors that are answers, and this is not one of them.
      return "failed";
    }
  }
}
