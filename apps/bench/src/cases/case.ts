import type { Library } from "../libraries/library.js";
import type { Service } from "../service.js";

/** One case on one library. */
export interface Program {
  readonly benchmark: Case;
  readonly library: Library;
}

/** What our time is divided by: a fixed time, or that of the fastest library that qualifies. */
export type Yardstick =
  | { readonly name: string; readonly timeMs: number }
  | {
      readonly name: string;
      readonly libraries: readonly Library[];
      /** The case that the libraries run. Default: the one that is being judged. */
      readonly benchmark?: Case;
    };

interface Target {
  readonly against: Yardstick;
  /** The most that the ratio should be. */
  readonly atMost: number;
}

export interface Case<Runner extends Library = Library> {
  /** What `--case` selects, and the column's title. */
  readonly name: string;
  readonly title: string;
  readonly target: Target;
  readonly libraries: readonly Runner[];
  /** Each comes after its dependencies. */
  readonly services: readonly Service[];
  /** Set where the time goes on timers: one process is then measure enough. */
  readonly singleRound?: boolean;
  /** Reported as requests a second, and as a share of the yardstick's, in a table of its own. */
  readonly throughput?: boolean;
  readonly imports?: string;
  /** The end of the program: it checks the wiring in depth, then times a loop that checks each result. */
  main(library: Runner): string;
}
