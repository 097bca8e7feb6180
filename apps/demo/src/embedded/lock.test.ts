import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { hostname, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { describe, expect, it, onTestFinished } from "vitest";
import { lockFolder } from "./lock.js";

async function newFolder(pidFile?: string) {
  const parent = await mkdtemp(join(tmpdir(), "switchgear-"));
  onTestFinished(() => rm(parent, { recursive: true }));
  if (pidFile !== undefined) await writeFile(join(parent, "postgres.lock"), pidFile);
  return join(parent, "postgres");
}

const source = fileURLToPath(new URL("../../test/lock-contender.ts", import.meta.url));
const outDir = fileURLToPath(new URL("../../dist", import.meta.url));

function startContender() {
  const child = fork(join(outDir, "lock-contender.js"), { execArgv: [] });
  const exited = once(child, "exit");
  const kill = async () => void (child.kill("SIGKILL"), await exited);
  onTestFinished(kill);
  const lock = async (folder: string) => {
    child.send(folder);
    return String((await once(child, "message"))[0]);
  };
  return { lock, kill };
}

it("goes to exactly one of the processes that race for it after its holder is killed", async () => {
  await build({
    config: false,
    entry: { "lock-contender": source },
    outDir,
    format: "esm",
    outExtension: () => ({ js: ".js" }),
    silent: true,
  });
  const folders = await Promise.all(Array.from({ length: 50 }, () => newFolder()));
  const victim = startContender();
  const rivals = Array.from({ length: 4 }, startContender);
  for (const folder of folders) expect(await victim.lock(folder)).toBe("locked");
  await victim.kill();

  for (const folder of folders) {
    const answers = await Promise.all(rivals.map((rival) => rival.lock(folder)));
    const refusal = expect.stringContaining("is using this database");
    expect(answers.sort()).toEqual([refusal, refusal, refusal, "locked"]);
  }
}, 60_000);

it("names its holder, even to the same process, until it is given up", async () => {
  const folder = await newFolder();
  const release = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow(`Process ${process.pid} is using`);
  await release();
  expect(existsSync(`${folder}.lock`)).toBe(false);
  onTestFinished(await lockFolder(folder));
});

describe("a claim that is already there", () => {
  async function folderClaimedBy(pid: number, host = hostname()) {
    const folder = await newFolder();
    const claim = join(`${folder}.claims`, `${pid}.00.${encodeURIComponent(host)}`);
    await mkdir(dirname(claim));
    await writeFile(claim, "won");
    return { folder, claim };
  }

  it("is deleted if a crashed run had this process's id", async () => {
    const { folder, claim } = await folderClaimedBy(process.pid);
    onTestFinished(await lockFolder(folder));
    expect(existsSync(claim)).toBe(false);
  });

  it("stands if it is another host's, and the refusal says what to delete", async () => {
    const { folder, claim } = await folderClaimedBy(process.pid, "another.container");
    await expect(lockFolder(folder)).rejects.toThrow(`delete ${claim}.`);
    expect(await readdir(dirname(claim))).toEqual([basename(claim)]);
  });
});

describe("the lock file of release 0.1", () => {
  it("keeps the folder for a running process, and no longer once it is deleted", async () => {
    const folder = await newFolder(String(process.ppid));
    await expect(lockFolder(folder)).rejects.toThrow(`Process ${process.ppid} is using`);
    expect(await readFile(`${folder}.lock`, "utf8")).toBe(String(process.ppid));
    await rm(`${folder}.lock`);
    onTestFinished(await lockFolder(folder));
  });

  it.each([
    ["a process that has ended", () => String(spawnSync(process.execPath, ["--version"]).pid)],
    ["this process's id", () => String(process.pid)],
    ["nothing", () => ""],
  ])("is taken over if it holds %s", async (_what, text) => {
    const folder = await newFolder(text());
    onTestFinished(await lockFolder(folder));
    expect(await readFile(`${folder}.lock`, "utf8")).toBe(String(process.pid));
  });
});
