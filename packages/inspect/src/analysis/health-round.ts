import type { Container, HealthReport } from "@switchgear/core";

const rounds = new WeakMap<Container, Promise<HealthReport>>();

/** The container's health. Probes, scrapes and dashboards that ask at once share one round. */
export function checkHealth(container: Container, timeoutMs?: number): Promise<HealthReport> {
  let round = rounds.get(container);
  if (!round) {
    round = container.health({ timeoutMs }).finally(() => rounds.delete(container));
    rounds.set(container, round);
  }
  return round;
}
