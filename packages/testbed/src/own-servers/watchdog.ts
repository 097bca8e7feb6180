import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";

// The kernel closes the script's input however this process ends, even by SIGKILL. A parent-death
// signal would reach only the first process of a tree, and would leave the folder.
const script = String.raw`
kill_tree() {
  kill -STOP "$1" || return
  for child in $(grep -ls "^PPid:[[:space:]]*$1$" /proc/[0-9]*/status | cut -d/ -f3); do
    kill_tree "$child"
  done
  kill -KILL "$1"
}
roots=
while read -r line; do roots=$line; done
for root in $roots; do kill_tree "$root"; done
rm -rf "$1" || { sleep 1; rm -rf "$1"; }
`;

/** A process that cleans up after this one, should it end without doing so itself. */
export interface Watchdog {
  /** Replaces the list of processes whose trees are to be killed, in order. */
  watch(pids: number[]): void;
  /** Cleans up now. */
  close(): Promise<void>;
}

/** Starts a watchdog that will remove `folder`. */
export function startWatchdog(folder: string): Watchdog {
  // Detached, so that Ctrl-C does not end it along with the tests.
  const child = spawn("/bin/sh", ["-c", script, "watchdog", folder], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const exited = once(child, "exit");
  child.unref();
  (child.stdin as Socket).unref();
  return {
    watch: (pids) => void child.stdin.write(`${pids.join(" ")}\n`),
    async close() {
      child.ref();
      child.stdin.end();
      await exited;
    },
  };
}
