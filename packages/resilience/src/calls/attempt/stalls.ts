/** Measures how long this process has been unable to read its sockets while attempts were running. */
import { outsideCalls } from "./deadlines.js";

const BEAT_MS = 20;
/** A gap between two beats is a stall from this length on. */
const NORMAL_GAP_MS = 2 * BEAT_MS;

/** Under a test's fake timers, the real time that passes says nothing about a call's deadline. */
const real = { setTimeout, setInterval, clearInterval };

let attempts = 0;
let heartbeat: ReturnType<typeof setInterval> | undefined;
/** When the next beat is late enough to show a stall. */
let beatDueAt = Infinity;
let stalledBeforeMs = 0;

/** Begins to watch for one attempt, and returns the mark to give to {@link stalledSince}. */
export function watchForStalls(now: number): number {
  attempts++;
  if (heartbeat === undefined && setTimeout === real.setTimeout) startHeartbeat(now);
  return stalledMs(now);
}

export function stopWatchingForStalls(): void {
  attempts--;
}

export function stalledSince(mark: number, now: number): number {
  const ms = stalledMs(now) - mark;
  return ms > 0 && setTimeout === real.setTimeout ? ms : 0;
}

/** It includes a stall that is still going on, or has only just ended. */
function stalledMs(now: number): number {
  if (now <= beatDueAt) return stalledBeforeMs;
  return stalledBeforeMs + Math.round(now - beatDueAt);
}

function startHeartbeat(now: number): void {
  beatDueAt = now + NORMAL_GAP_MS;
  heartbeat = outsideCalls.runInAsyncScope(real.setInterval, undefined, beat, BEAT_MS).unref();
}

function beat(): void {
  const now = performance.now();
  stalledBeforeMs = stalledMs(now);
  beatDueAt = attempts > 0 ? now + NORMAL_GAP_MS : Infinity;
  if (attempts > 0) return;
  real.clearInterval.call(undefined, heartbeat);
  heartbeat = undefined;
}
