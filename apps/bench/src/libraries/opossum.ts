import { byHand } from "./by-hand.js";
import type { WorkRunner } from "./library.js";

/** A breaker, not a container, so what it calls is wired by hand. */
export const opossum: WorkRunner = {
  ...byHand,
  name: "opossum",
  role: "peer",
  package: "opossum",
  usage: "`fire` with its defaults, which include a timeout of 10 s",
  imports: `import CircuitBreaker from "opossum";`,
  prepareWork: () => "const breaker = new CircuitBreaker(work);",
  runWork: () => "breaker.fire(instance)",
  detach: "breaker.shutdown();",
};
