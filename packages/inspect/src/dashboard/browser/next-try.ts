import type { RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatDuration } from "../../formats/duration.js";

/** When a key that is down is tried again, counting down by itself. */
export function NextTry({ info, reportedAt }: { info: RegistrationInfo; reportedAt: number }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 250);
    return () => clearInterval(timer);
  }, []);

  const leftMs = reportedAt + (info.policy?.retryAfterMs ?? 0) - Date.now();
  const left = leftMs < 60_000 ? `${Math.ceil(leftMs / 1000)} s` : formatDuration(leftMs);
  const withoutDelay = {
    building: "trying now",
    ready: "at the next check",
    failed: "on next use",
    idle: "on next use",
  };
  return h(
    "span",
    { class: "next-try", role: "timer" },
    leftMs > 0 ? `in ${left}` : withoutDelay[info.state],
  );
}

export function describeCircuit({ policy }: RegistrationInfo): string | undefined {
  if (!policy) return undefined;
  const { circuit, failures } = policy;
  return failures === 0
    ? circuit
    : `${circuit}, ${failures} failed attempt${failures === 1 ? "" : "s"}`;
}
