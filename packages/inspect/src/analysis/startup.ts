import type { RegistrationInfo, Steps } from "@switchgear/core";
import { flatMapEach, mapEach } from "../slicing/steps.js";

interface StartupStep {
  key: string;
  /** From the start of the first build. */
  offsetMs: number;
  durationMs: number;
  /** Whether it is on the chain of builds that the last one to finish had to wait for. */
  criticalPath: boolean;
}

export interface StartupReport {
  totalMs: number;
  steps: StartupStep[];
}

/** The builds that `registrations` record, in the order they began. */
export function* describeStartup(registrations: readonly RegistrationInfo[]): Steps<StartupReport> {
  const infos = new Map(registrations.map((info) => [info.key, info]));
  const builds = registrations
    .flatMap(({ key, buildStartedAt: start, buildMs }) =>
      start === null || buildMs === null ? [] : [{ key, start, durationMs: buildMs }],
    )
    .sort((a, b) => a.start - b.start);
  const origin = builds[0]?.start ?? 0;
  const steps = new Map(
    yield* mapEach(builds, ({ key, start, durationMs }): [string, StartupStep] => [
      key,
      { key, offsetMs: round(start - origin), durationMs: round(durationMs), criticalPath: false },
    ]),
  );

  /** The timed builds that `key` waited for, looking through aliases and transients. */
  const waitedFor = (key: string) => {
    const keys = new Set([key]);
    for (const next of keys) {
      const info = next === key || !steps.has(next) ? infos.get(next) : undefined;
      for (const used of info ? [...info.dependencies, ...info.after] : []) keys.add(used);
    }
    keys.delete(key);
    return [...keys].flatMap((next) => steps.get(next) ?? []).filter((step) => !step.criticalPath);
  };

  // The path ends at a build that nothing waited for. The latest end alone would not find it:
  // times are rounded, so a dependent can seem to end no later than its dependency.
  const awaited = new Set(yield* flatMapEach(steps.keys(), waitedFor));
  const all = [...steps.values()];
  let step = lastToEnd(all.filter((step) => !awaited.has(step)));
  for (; step; step = lastToEnd(waitedFor(step.key))) {
    step.criticalPath = true;
    yield;
  }
  return { totalMs: all.reduce((total, step) => Math.max(total, endOf(step)), 0), steps: all };
}

const round = (ms: number) => Math.round(ms * 100) / 100;
const endOf = (step: StartupStep) => round(step.offsetMs + step.durationMs);

function lastToEnd(steps: StartupStep[]): StartupStep | undefined {
  return steps.reduce((last, step) => (last && endOf(last) > endOf(step) ? last : step), steps[0]);
}
