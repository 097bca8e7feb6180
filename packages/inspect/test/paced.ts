import { createContainer, key, type Container } from "@switchgear/core";
import { resilient, type CallsOptions, type RateStore } from "@switchgear/resilience";

export const Rates = key<RateStore>("rates");

/** A key `api` with these options, and a store of rates that books every turn until it is `away`. */
export function pacedService(calls: CallsOptions) {
  const store = { away: false };
  const answer =
    <T>(value: T) =>
    () =>
      store.away ? Promise.reject(new Error("The store is down.")) : Promise.resolve(value);
  const container = createContainer()
    .registerSingleton(Rates, {
      book: answer({ booked: true, waitMs: 0 }),
      pause: answer(undefined),
      pausedForMs: answer(0),
    })
    .registerLazy("api", { create: () => ({}), policy: resilient({ calls }) });
  return { container, store };
}

/** Makes a call whose first attempt hangs until it is aborted, so that its hedge wins. */
export function hedgedCall(container: Container) {
  let attempts = 0;
  return container.call(
    "api",
    (_, { signal }) =>
      ++attempts > 1 || new Promise((resolve) => signal.addEventListener("abort", resolve)),
    { idempotent: true },
  );
}

/** Makes a call that the dependency turns down, asking for a pause of two minutes. */
export function throttledCall(container: Container) {
  const error = Object.assign(new Error("Too fast."), { status: 429, retryAfterMs: 120_000 });
  return container.call("api", () => Promise.reject(error)).catch(() => undefined);
}
