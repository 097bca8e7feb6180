import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

/** The tests run the demo as processes, so it is built first. */
export function setup() {
  const tsup = createRequire(import.meta.url).resolve("tsup/dist/cli-default.js");
  const cwd = new URL("../../apps/demo", import.meta.url);
  for (const config of ["tsup.config.ts", "drills/tsup.config.ts"]) {
    execFileSync(process.execPath, [tsup, "--config", config], { cwd, stdio: "inherit" });
  }
}
