import { type CallOutcome, SwitchgearError } from "@switchgear/core";
import { withCauses } from "../../causes.js";

/** The errors that guards have judged: whose each is, and in which order they came. */
const origins = new WeakMap<object, { blame: Blame; serial: number; isFailure: boolean }>();
let serial = 0;

type Code = SwitchgearError["code"];

const OWN_CODES: Partial<Record<Code, CallOutcome>> = {
  TIMEOUT: "timedOut",
  CIRCUIT_OPEN: "refused",
  OVERLOADED: "refused",
};

/** The ways in which another key can fail its caller although the wiring is right. */
const OUTAGE_CODES: readonly Code[] = [
  "CONSTRUCTION_FAILED",
  "TIMEOUT",
  "CIRCUIT_OPEN",
  "OVERLOADED",
  "LIMIT_EXCEEDED",
  "NOT_READY",
  "CLOSED",
];

/** The outcome for this key. `other key failed` is `ignored` too, but deserves a fallback. */
export type Finding = CallOutcome | "other key failed";

/** Gives a number that is higher than that of every earlier attempt and claim. */
export function nextSerial(): number {
  return ++serial;
}

/** Decides whose fault an error of one key's work is. The errors themselves are left as they are. */
export class Blame {
  constructor(
    private readonly key: string,
    private readonly isFailure: (error: unknown) => boolean,
  ) {}

  /** Records that `error` is this key's, so that the guards around it do not count it. */
  claim(error: unknown, isFailure: boolean): void {
    if (typeof error !== "object" || !error) return;
    origins.set(error, { blame: this, serial: nextSerial(), isFailure });
  }

  /** Judges what the work of the attempt with this serial threw, and claims it if it is this key's. */
  judge(error: unknown, attemptSerial: number): Finding {
    const found = this.#originOf(error, attemptSerial);
    if (found) return found;
    const isFailure = this.#isFailure(error);
    this.claim(error, isFailure);
    return isFailure ? "failed" : "succeeded";
  }

  #originOf(error: unknown, attemptSerial: number): Finding | undefined {
    for (const link of withCauses(error)) {
      // One error object can be thrown again and again, so an earlier claim on it proves nothing.
      const origin = origins.get(link);
      if (origin && origin.blame !== this && origin.serial > attemptSerial)
        return origin.isFailure ? "other key failed" : "ignored";
      if (!(link instanceof SwitchgearError)) continue;
      if (link.code === "INVALID_ARGUMENT") return "ignored";
      if ((link.key ?? this.key) !== this.key)
        return OUTAGE_CODES.includes(link.code) ? "other key failed" : "ignored";
      // It is from a call on this same key, which the work made.
      const outcome = link.key && OWN_CODES[link.code];
      if (outcome) return outcome;
    }
    return undefined;
  }

  #isFailure(error: unknown): boolean {
    try {
      return this.isFailure(error) !== false;
    } catch {
      // It was written for the errors that are answers, and this is not one of them.
      return true;
    }
  }
}
