import { randomBytes } from "node:crypto";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

type Release = () => Promise<void>;

/** A claim is a file named `<pid>.<random>.<host>`. It is empty until it has won. */
const CLAIM = /^(\d+)\.[\da-f]+\.(.*)$/;
const HOST = encodeURIComponent(hostname());
const WITHDRAWAL_TIMEOUT_MS = 5_000;

/** Tells our claims from those of a crashed run, which in a container can have had the same id. */
const ownClaims = new Set<string>();

/**
 * Takes the lock of a database's folder and returns the way to give it up. PGlite has no lock of its
 * own, and two processes in one folder would corrupt it.
 *
 * A process adds its claim, and then has the lock if it sees no other. Of any two, the one that looks
 * last sees the other's. No name is used twice, so deleting a dead claim cannot delete a live one.
 */
export async function lockFolder(folder: string): Promise<Release> {
  const claims = `${folder}.claims`;
  const own = [process.pid, randomBytes(8).toString("hex"), HOST].join(".");
  const withdraw = () =>
    rm(join(claims, own), { force: true }).finally(() => ownClaims.delete(own));
  ownClaims.add(own);
  try {
    await mkdir(claims, { recursive: true });
    await writeFile(join(claims, own), "");
    await becomeSoleClaim(claims, own);
    const removePidFile = await writePidFile(`${folder}.lock`);
    return () => removePidFile().finally(withdraw);
  } catch (error) {
    await withdraw();
    throw error;
  }
}

/** When claims meet, the first by name waits for the others to be withdrawn, so that one wins. */
async function becomeSoleClaim(claims: string, own: string): Promise<void> {
  const deadline = performance.now() + WITHDRAWAL_TIMEOUT_MS;
  for (;;) {
    const rival = (await liveClaims(claims)).find(({ name }) => name !== own);
    if (!rival) return writeFile(join(claims, own), "won");
    const path = join(claims, rival.name);
    const hasWon = await readFile(path, "utf8").then(Boolean, () => false);
    if (hasWon || rival.name < own || performance.now() > deadline) throw inUse(rival.pid, path);
    await sleep(10);
  }
}

/** Deletes the claims of dead processes, and returns the rest by name. */
async function liveClaims(claims: string) {
  const live: { name: string; pid: number }[] = [];
  for (const name of (await readdir(claims)).sort()) {
    const [, id, host] = CLAIM.exec(name) ?? [];
    if (!id) continue;
    const pid = Number(id);
    // A process of another host or container cannot be seen from here, so it may be running.
    if (host !== HOST || ownClaims.has(name) || isOtherProcess(pid)) live.push({ name, pid });
    else await rm(join(claims, name), { force: true });
  }
  return live;
}

/** Release 0.1 knows only this file, so the two releases keep each other out through it. */
async function writePidFile(path: string): Promise<Release> {
  const remove = () => rm(path, { force: true });
  try {
    await writeFile(path, String(process.pid), { flag: "wx" });
    return remove;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  const holder = Number(await readFile(path, "utf8"));
  if (isOtherProcess(holder)) throw inUse(holder, path);
  await remove();
  return writePidFile(path);
}

function inUse(pid: number, path: string): Error {
  return new Error(
    `Process ${pid} is using this database. Stop it, or choose another folder with --data. ` +
      `If it has ended or is not the demo, delete ${path}.`,
  );
}

function isOtherProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
