export type StopSignal = "SIGTERM" | "SIGINT";

/** How long the runners above a process may take to pass a signal on. */
const ECHO_MS = 1_000;

/**
 * Calls `first` on SIGTERM or SIGINT, and `again` on a later one that is not an echo of it. A signal
 * to a process group arrives once directly, and once more from each runner above, such as npm. Some
 * runners pass on another signal than they got.
 */
export function onStopSignals(listeners: Record<"first" | "again", (signal: StopSignal) => void>) {
  let expecting: "first" | "echo" | "again" = "first";
  const hear = (signal: StopSignal) => {
    if (expecting === "again") listeners.again(signal);
    if (expecting !== "first") return;
    expecting = "echo";
    // The clock cannot tell an echo, which is read only once a blocking hook has returned. Between
    // a timer and its immediate, the event loop reads every signal that has arrived.
    setTimeout(() => setImmediate(() => (expecting = "again")), ECHO_MS);
    listeners.first(signal);
  };
  for (const signal of ["SIGTERM", "SIGINT"] as const) process.on(signal, () => hear(signal));
}
