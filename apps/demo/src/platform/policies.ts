import { resilient, type ConcurrencyOptions } from "@switchgear/resilience";
import type { Config } from "../config/schema.js";

export type Policies = ReturnType<typeof policiesOf>;

/** How the demo builds what can fail, and guards the use of its connections. */
export function policiesOf({ policy: { mailerAttemptMs, breaker, ...rest }, shedding }: Config) {
  const { resetTimeoutMs } = breaker;
  // A file that sets only a very short reset time must not be refused for the default first wait.
  const openTime = { firstTrialMs: Math.min(breaker.firstTrialMs, resetTimeoutMs), resetTimeoutMs };
  const policy = { ...rest, breaker: { ...breaker, ...openTime } };
  // The connections have deadlines of their own.
  const guarding = (concurrency: ConcurrencyOptions | false) =>
    resilient({
      ...policy,
      calls: {
        timeoutMs: false,
        breaker: openTime,
        concurrency,
      },
    });
  return {
    building: resilient(policy),
    connection: guarding(false),
    /** Every request needs the database, so this is where a slow one turns requests away. */
    database: guarding(shedding),
    mailer: resilient({
      ...policy,
      calls: {
        attemptTimeoutMs: mailerAttemptMs,
        retry: { maxAttempts: 5, initialDelayMs: 20 },
        // Welcomes are few, so ten attempts are enough to judge by. All must have failed, because
        // one good replica can do the work.
        breaker: {
          failureRate: 1,
          windowCalls: 10,
          minimumCalls: 10,
          trialCalls: 1,
          ...openTime,
        },
      },
    }),
  };
}
