import { readFile, rm, writeFile } from "node:fs/promises";

/**
 * Takes a lock file and returns the way to give it up. PGlite has no lock of its own, and two
 * processes in one folder would corrupt it. The lock of a process that has died is taken over.
 */
export async function takeLock(path: string): Promise<() => Promise<void>> {
  const release = () => rm(path, { force: true });
  try {
    await writeFile(path, String(process.pid), { flag: "wx" });
    return release;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  const holder = Number(await readFile(path, "utf8"));
  // In a container, each run can get the same id as the one that crashed.
  if (holder !== process.pid && isRunning(holder)) {
    throw new Error(
      `Process ${holder} is using this database. Stop it, or choose another folder with --data. ` +
        `If it is not the demo, delete ${path}.`,
    );
  }
  await release();
  return takeLock(path);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
