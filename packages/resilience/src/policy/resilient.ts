import type { Policy } from "@switchgear/core";
import { Guard } from "../calls/guard.js";
import { type ResilientOptions, toSettings } from "./options.js";
import { Runner } from "./runner.js";

/**
 * A policy that limits each attempt to build a key, retries with backoff, and opens a circuit when
 * attempts keep failing. With `calls`, it also guards each `call` on the key.
 *
 * One policy can serve many keys and containers: each key gets circuits of its own. Closing the
 * container ends a backoff at once.
 *
 * @throws `INVALID_ARGUMENT` for an option that is misspelt or out of range.
 */
export function resilient(options: ResilientOptions = {}): Policy {
  const settings = toSettings(options);
  const { calls, coversStart } = settings;
  const policy: Policy = { attach: (host) => new Runner(settings, host), coversStart };
  if (!calls) return policy;
  return {
    ...policy,
    ...(calls.rate?.store && { uses: [calls.rate.store] }),
    guard(host, mayFail = () => true) {
      const isFailure = (error: unknown) => mayFail(error) && calls.isFailure(error);
      return new Guard({ ...calls, isFailure }, host);
    },
  };
}
