import { byHand } from "./by-hand.js";
import type { Library } from "./library.js";
import { opossum } from "./opossum.js";
import { peers } from "./peers.js";
import { switchgear, switchgearWithListener, switchgearWithPolicy } from "./switchgear.js";

/** Those that can run any case whose factories are synchronous. */
export const containers: readonly Library[] = [
  switchgear,
  switchgearWithListener,
  ...peers,
  byHand,
];

/** Every row of the tables, in order. */
export const libraries: readonly Library[] = [
  switchgear,
  switchgearWithPolicy,
  switchgearWithListener,
  ...peers,
  opossum,
  byHand,
];
