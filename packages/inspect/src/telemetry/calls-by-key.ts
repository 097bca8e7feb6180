import type { Container, ObservedCall } from "@switchgear/core";

export interface CallRecorder {
  record(call: ObservedCall): void;
}

/**
 * Gives each guarded call to its key's recorder, which is made at the key's first call and dropped
 * when the key is unregistered.
 */
export function recordCallsByKey<Recorder extends CallRecorder>(
  container: Container,
  create: () => Recorder,
): { recorders: Map<string, Recorder>; stop: () => void } {
  const recorders = new Map<string, Recorder>();
  const stopObserving = container.observeCalls((call) => {
    let recorder = recorders.get(call.key);
    if (recorder === undefined) {
      // Nothing would ever remove the recorder of a key that only a scope has.
      if (container.keyNamed(call.key) === undefined) return;
      recorders.set(call.key, (recorder = create()));
    }
    recorder.record(call);
  });
  const stopListening = container.on(
    (event) => event.type === "unregister" && recorders.delete(event.key),
    { routine: false },
  );
  const stop = () => {
    stopObserving();
    stopListening();
    recorders.clear();
  };
  return { recorders, stop };
}
