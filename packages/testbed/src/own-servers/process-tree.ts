import { readdirSync, readFileSync } from "node:fs";
import { waitUntil } from "./wait-until.js";

// A signal to the process group would not do: PostgreSQL's backends and Erlang's helpers each start
// a session of their own. So the tree is followed through /proc, from parent to child.

/** Stops a process and its descendants, and returns their ids. */
export async function freezeTree(root: number): Promise<number[]> {
  const tree: number[] = [];
  // Children are listed once their parents have stopped, so that no fork is missed.
  for (let level = [root]; level.length > 0; level = childrenOf(level)) {
    signal(level, "SIGSTOP");
    await waitUntil(`processes ${level.join()} to stop`, () => allThreadsIn(level, "TtZX"));
    tree.push(...level);
  }
  return tree;
}

export function thawTree(root: number): void {
  const tree: number[] = [];
  for (let level = [root]; level.length > 0; level = childrenOf(level)) tree.push(...level);
  signal(tree, "SIGCONT");
}

/** Kills a process and its descendants, none of which gets to react to the death of another. */
export async function killTree(root: number): Promise<void> {
  const tree = (await freezeTree(root)).reverse();
  signal(tree, "SIGKILL");
  await waitUntil(`processes ${tree.join()} to end`, () => allThreadsIn(tree, "ZX"));
}

function signal(pids: number[], name: NodeJS.Signals): void {
  for (const pid of pids) unlessGone(() => process.kill(pid, name));
}

function childrenOf(parents: number[]): number[] {
  const pids = readdirSync("/proc").map(Number).filter(Number.isInteger);
  return pids.filter((pid) => parents.includes(Number(readStat(`/proc/${pid}`)?.parent)));
}

function allThreadsIn(pids: number[], states: string): boolean {
  return pids.every((pid) =>
    (unlessGone(() => readdirSync(`/proc/${pid}/task`)) ?? []).every((thread) => {
      const state = readStat(`/proc/${pid}/task/${thread}`)?.state;
      return state === undefined || states.includes(state);
    }),
  );
}

function readStat(folder: string): { state?: string; parent?: string } | undefined {
  return unlessGone(() => {
    const stat = readFileSync(`${folder}/stat`, "utf8");
    // These fields follow the program's name, which may itself hold spaces and brackets.
    const [state, parent] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return { state, parent };
  });
}

function unlessGone<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ESRCH") return undefined;
    throw error;
  }
}
