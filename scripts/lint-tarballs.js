// Packs every package, and gives each tarball to publint and Are the Types Wrong.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./packages.js";

const folder = mkdtempSync(join(tmpdir(), "switchgear-tarballs-"));
try {
  const destination = `--pack-destination=${folder}`;
  const options = { cwd: root, stdio: ["ignore", "ignore", "inherit"] };
  execFileSync("pnpm", ["pack:separate", destination], options);
  execFileSync("npm", ["pack", "--ignore-scripts=false", "--loglevel=error", destination], options);

  for (const name of readdirSync(folder)) {
    const tarball = join(folder, name);
    check("publint", "run", tarball, "--strict");
    check("attw", tarball, "--profile=strict", "--format=table-flipped", "--no-summary");
  }
} finally {
  rmSync(folder, { recursive: true });
}

function check(command, ...args) {
  if (spawnSync(command, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
