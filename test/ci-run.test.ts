import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";

/** Runs the script with an `npx` that only says what it was asked, and fails `knip`. */
function ci(...steps: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "switchgear-ci-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const npx = '#!/bin/sh\necho "ran $3"\n[ "$3" != knip ]\n';
  writeFileSync(join(folder, "npx"), npx, { mode: 0o755 });
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const script = join(import.meta.dirname, "../.ci/run");
  const { status, stdout, stderr } = spawnSync("bash", [script, ...steps], {
    env,
    encoding: "utf8",
  });
  return { status, stderr, ran: stdout.match(/(?<=^ran ).*/gm) ?? [] };
}

it("runs only the steps that it is given, in their order", () => {
  expect(ci("api:check", "lint")).toMatchObject({
    status: 0,
    ran: ["install", "api:check", "lint"],
  });
});

it("goes on after a step that fails, and then fails", () => {
  expect(ci("knip", "lint")).toMatchObject({ status: 1, ran: ["install", "knip", "lint"] });
});

it("runs nothing if a name is no step's, and lists the steps", () => {
  const stderr = expect.stringMatching(/no step "lnit".* lint format:check/);
  expect(ci("lint", "lnit")).toEqual({ status: 2, stderr, ran: [] });
});
