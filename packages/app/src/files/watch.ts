import { stat } from "node:fs/promises";

/**
 * Notices that files have changed, by looking at them at intervals. The system's change events
 * follow an inode, so they miss renames and swapped symbolic links, and network mounts have none.
 */
export class FileWatcher {
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;
  /** The state of each file when it was read. */
  readonly #read = new Map<string, string>();

  /** Call before reading the configuration, which may name other files than it did last time. */
  forgetFiles(): void {
    this.#read.clear();
  }

  /** Call just before reading a file, so that a change made during the read is not lost. */
  async markRead(path: string): Promise<void> {
    const state = await stateOf(path);
    if (!this.#read.has(path)) this.#read.set(path, state);
  }

  /** A change counts once it has stood for a whole interval: a file being written looks empty. */
  start(intervalMs: number, onChange: () => Promise<unknown>): void {
    const schedule = (previous: string | undefined) => {
      if (this.#stopped) return;
      this.#timer = setTimeout(() => void check(previous), intervalMs).unref();
    };
    const check = async (previous: string | undefined) => {
      const read = [...this.#read.values()].join("|");
      const now = (await Promise.all(Array.from(this.#read.keys(), stateOf))).join("|");
      const changed = now === previous && now !== read && !this.#stopped;
      // Whether or not it succeeds, the next change deserves another try.
      if (changed) await Promise.allSettled([onChange()]);
      schedule(now);
    };
    schedule(undefined);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }
}

const stateOf = (path: string) =>
  stat(path, { bigint: true }).then(
    ({ ino, size, mtimeNs, ctimeNs }) => [ino, size, mtimeNs, ctimeNs].join(),
    () => "unreadable",
  );
