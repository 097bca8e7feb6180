import type { Container } from "@switchgear/core";
import { CallDurations } from "./call-durations.js";
import type { CallHistory } from "./call-history.js";

/** What is kept of one key's guarded calls. */
interface KeyCalls {
  /** Absent from a reset of the metrics until the next call. */
  durations: CallDurations | undefined;
  readonly history: CallHistory | undefined;
}

export interface CallRecords {
  readonly byKey: ReadonlyMap<string, KeyCalls>;
  stop(): void;
}

/**
 * Records each guarded call for the metrics and, given `newHistory`, for the charts. One observer
 * serves both, since each observer adds to every call. A key's records are made at its first call
 * and dropped when it is unregistered.
 */
export function recordCallsByKey(
  container: Container,
  newHistory?: () => CallHistory,
): CallRecords {
  const byKey = new Map<string, KeyCalls>();
  const stopObserving = container.observeCalls((call) => {
    let records = byKey.get(call.key);
    if (records === undefined) {
      // Nothing would ever remove the records of a key that only a scope has.
      if (container.keyNamed(call.key) === undefined) return;
      byKey.set(call.key, (records = { durations: undefined, history: newHistory?.() }));
    }
    (records.durations ??= new CallDurations()).record(call);
    records.history?.record(call);
  });
  const stopListening = container.on(
    (event) => event.type === "unregister" && byKey.delete(event.key),
    { routine: false },
  );
  const stop = () => {
    stopObserving();
    stopListening();
    byKey.clear();
  };
  return { byKey, stop };
}
