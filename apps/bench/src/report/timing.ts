import type { Case, Program } from "../cases/case.js";
import { median } from "../median.js";

/** One case on one library: the nanoseconds that each round's process reported. */
export interface Timing extends Program {
  readonly rounds: number[];
}

/** Half the range of the rounds, to follow a figure. Empty after a single round. */
export function spread({ rounds }: Timing): string {
  const share = (Math.max(...rounds) - Math.min(...rounds)) / 2 / median(rounds);
  return rounds.length > 1 ? ` ±${Math.round(share * 100)}%` : "";
}

/** What a case's target compares us with, among the programs that ran. */
export function yardstick(timings: Timing[], judged: Case) {
  const { against } = judged.target;
  if ("timeMs" in against) return { name: against.name, time: against.timeMs * 1e6 };
  return timings
    .filter(({ benchmark }) => benchmark === (against.benchmark ?? judged))
    .filter(({ library }) => against.libraries.includes(library))
    .map(({ library, rounds }) => ({
      name: `${against.name}: ${library.name}`,
      time: median(rounds),
    }))
    .sort((a, b) => a.time - b.time)[0];
}
