import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { takeLock } from "./lock.js";

async function lockHeldBy(pid: number) {
  const folder = await mkdtemp(join(tmpdir(), "switchgear-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, "lock"), String(pid));
  return join(folder, "lock");
}

it("refuses the lock of a running process, and names it", async () => {
  const path = await lockHeldBy(process.ppid);
  await expect(takeLock(path)).rejects.toThrow(`Process ${process.ppid} is using this database.`);
  expect(await readFile(path, "utf8")).toBe(String(process.ppid));
});

it("takes over the lock of a process that has ended", async () => {
  const path = await lockHeldBy(spawnSync(process.execPath, ["--version"]).pid);
  const release = await takeLock(path);
  expect(await readFile(path, "utf8")).toBe(String(process.pid));
  await release();
  expect(existsSync(path)).toBe(false);
});
