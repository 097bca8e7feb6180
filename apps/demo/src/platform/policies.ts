import { resilient, type ConcurrencyOptions } from "@switchgear/resilience";
import type { Config } from "../config/schema.js";

export type Policies = ReturnType<typeof policiesOf>;

/** How the demo builds what can fail, and guards the use of its connections. */
export function policiesOf({ policy, shedding }: Config) {
  const { resetTimeoutMs } = policy.breaker;
  // The connections have deadlines of their own.
  const guarding = (concurrency: ConcurrencyOptions | false) =>
    resilient({
      ...policy,
      calls: {
        timeoutMs: false,
        breaker: { resetTimeoutMs },
        concurrency,
      },
    });
  return {
    building: resilient(policy),
    connection: guarding(false),
    /** Every request needs the database, so this is where a slow one turns requests away. */
    database: guarding(shedding),
  };
}
