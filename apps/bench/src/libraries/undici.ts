import { byHand } from "./by-hand.js";
import type { HttpClient } from "./library.js";

/** What Switchgear's client is built on, with nothing around it. */
export const undici: HttpClient = {
  ...byHand,
  name: "undici",
  role: "floor",
  package: "undici",
  usage: "`fetch` on a `Pool` for each replica, taken in turn, with no deadline or signal",
  imports: `import { Pool } from "undici";`,
  prepareClient: "const pools = urls.map((url) => new Pool(url));",
  fetch: "fetch(urls[serial % 3] + path, { headers, dispatcher: pools[serial % 3] })",
};
