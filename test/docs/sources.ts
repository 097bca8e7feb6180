import { join } from "node:path";
import { root } from "./pages.js";

const source = (path: string) => [join(root, "packages", path)];

/** Where the examples' imports lead, as tsconfig `paths`, so that they need no build. */
export const paths = {
  switchgear: source("core/src/index.ts"),
  "switchgear/testing": source("core/src/testing.ts"),
  "@switchgear/core/testing": source("core/src/testing.ts"),
  "@switchgear/*": source("*/src/index.ts"),
  ...Object.fromEntries(
    ["resilience", "inspect", "app", "infra", "http"].map((name) => [
      `switchgear/${name}`,
      source(`${name}/src/index.ts`),
    ]),
  ),
};
