// Builds the one-install package, for `npm pack` and for an install from a git URL.
//
// It runs as `prepack` for the first, and as `preprepare` for the second: npm runs that script when
// it installs the clone's own tools. `prepare` would serve both, but npm then warns everyone who
// installs the tarball of an install script.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

// Standard output is left to npm, which prints the tarball's name there.
const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, "inherit"] });

// An install from git has installed the build's tools by now; `npm pack` in a fresh clone has not.
if (!existsSync("node_modules/tsup")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  run(`npx -y ${packageManager} install`);
}
run("tsup");
run("node scripts/share-declarations.js");
