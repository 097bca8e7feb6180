import {
  type CallContext,
  type CallOptions,
  type Context,
  createContainer,
} from "@switchgear/core";
import { vi } from "vitest";
import { type CallsOptions, resilient } from "../src/index.js";
import { advance, eventsOf, infoOf, watch } from "./fixtures.js";

export interface Api {
  serial: number;
  call: Context["call"];
}

export const sick = new Error("500 from the server");

export const fail = () => Promise.reject(sick);

/** Work that hangs until its signal aborts. */
export const obey = (_api: unknown, { signal }: CallContext) =>
  new Promise<never>((_, reject) =>
    signal.addEventListener("abort", () => reject(signal.reason as Error)),
  );

/** A circuit that two failures open for a second, and two trials close. */
export const touchy = { minimumCalls: 2, windowCalls: 2, resetTimeoutMs: 1_000, trialCalls: 2 };

/** Work that ends when the test says so, whatever its signal does. */
export function gate() {
  const ends: { resolve(value?: unknown): void; reject(error: unknown): void }[] = [];
  const work = vi.fn(() => new Promise((resolve, reject) => ends.push({ resolve, reject })));
  return { work, ends };
}

/** A container with one key, "api", whose calls are guarded. Each instance has a serial number. */
export function guardedApi(calls: CallsOptions | true = true, spec: object = {}) {
  let serial = 0;
  const create = vi.fn(({ call }: Context): unknown => ({ serial: ++serial, call }));
  const dispose = vi.fn();
  const policy = resilient({ retry: false, calls });
  const container = createContainer().registerLazy("api", { create, dispose, policy, ...spec });
  const changes = eventsOf(container, "call:circuit");

  type Work = (api: Api, context: CallContext) => unknown;
  const start = (work: Work, options?: CallOptions<unknown>) =>
    watch(container.call("api", (api, context) => work(api as Api, context), options));
  /** Makes a call, lets `ms` pass, and shows how it stands. */
  const call = async (work: Work, options?: CallOptions<unknown>, ms = 0) => {
    const seen = start(work, options);
    await advance(ms);
    return seen;
  };
  return {
    container,
    create,
    dispose,
    start,
    call,
    repeat: async (times: number, work: Work) => {
      for (let made = 0; made < times; made++) await call(work);
    },
    info: () => infoOf(container, "api").policy!.calls!,
    changes: () => changes.map(({ circuit }) => circuit),
  };
}

/** The same, with its call circuit just opened. */
export async function openedApi(calls: CallsOptions = {}, spec: object = {}) {
  const api = guardedApi({ breaker: touchy, ...calls }, spec);
  await api.repeat(2, fail);
  return api;
}

/** `AbortSignal.timeout`, on the timers that a test can fake. */
export function timeoutSignal(ms: number): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new DOMException("Timed out.", "TimeoutError")), ms);
  return controller.signal;
}

/** The most of `times` that fall within any span of `perMs`. */
export function mostWithin(perMs: number, times: readonly number[]): number {
  const within = (start: number) => times.filter((time) => time >= start && time < start + perMs);
  return Math.max(0, ...times.map((start) => within(start).length));
}
