import { createContainer, optional, type Container } from "@switchgear/core";
import { resilient, type CallsOptions } from "@switchgear/resilience";
import { refuse } from "./services.js";

/** `search` → `checkout` → `payments`, whose call circuit two failed calls open for two minutes. */
export function shop(calls: CallsOptions = {}): Container {
  const breaker = { minimumCalls: 2, resetTimeoutMs: 120_000, trialCalls: 1, ...calls.breaker };
  const policy = resilient({ calls: { ...calls, breaker } });
  return createContainer({ captureSites: false })
    .registerLazy("payments", { create: () => ({}), health: () => true, policy })
    .registerLazy("checkout", { deps: ["payments"], create: () => ({}) })
    .registerLazy("search", { deps: [optional("checkout")], create: () => ({}) })
    .registerLazy("mailer", { create: () => ({}), policy: resilient() });
}

/** Makes `times` calls on `payments`, one after another, however they end. */
export async function pay(container: Container, times: number, work: () => unknown = refuse) {
  for (let made = 0; made < times; made++) {
    await container.call("payments", work).catch(() => undefined);
  }
}
