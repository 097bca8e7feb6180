import type { RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import { trippedCalls } from "../../analysis/circuits.js";
import { useCountdown } from "./countdown.js";

/** What a key that is down waits for: a build or check, or calls that its circuit lets through. */
export const nextTryTitle = (info: RegistrationInfo) =>
  trippedCalls(info) ? "Next trial" : "Next try";

/** When a key that is down is tried again, counting down by itself. */
export function NextTry({ info, reportedAt }: { info: RegistrationInfo; reportedAt: number }) {
  const leftOf = useCountdown(reportedAt);
  const calls = trippedCalls(info);
  // A trial call needs an instance, so it waits for both circuits.
  const waitMs = Math.max(info.policy?.retryAfterMs ?? 0, calls?.retryAfterMs ?? 0);
  const left = leftOf(waitMs);
  const withoutDelay = {
    building: "trying now",
    ready: "at the next check",
    failed: "on next use",
    idle: "on next use",
  };
  const due = calls ? "on the next calls" : withoutDelay[info.state];
  return h(
    "span",
    { class: "next-try", role: "timer" },
    info.policy?.held ? "once it is closed" : left ? `in ${left}` : due,
  );
}

export function describeCircuit({ policy }: RegistrationInfo): string | undefined {
  if (!policy) return undefined;
  if (policy.held) return "held open";
  const { circuit, failures } = policy;
  return failures === 0
    ? circuit
    : `${circuit}, ${failures} failed attempt${failures === 1 ? "" : "s"}`;
}
