import { useEffect, useState } from "preact/hooks";
import { formatDuration } from "../../formats/duration.js";

/**
 * Keeps a component counting down by itself. The result gives what is left of a wait that the service
 * reported at `reportedAt`, or `undefined` once the wait is over.
 */
export function useCountdown(reportedAt: number): (waitMs: number | null) => string | undefined {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 250);
    return () => clearInterval(timer);
  }, []);

  return (waitMs) => {
    const leftMs = reportedAt + (waitMs ?? 0) - Date.now();
    if (leftMs <= 0) return undefined;
    return leftMs < 60_000 ? `${Math.ceil(leftMs / 1000)} s` : formatDuration(leftMs);
  };
}
