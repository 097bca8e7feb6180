import { stat } from "node:fs/promises";

/**
 * Notices that files have changed, by looking at them at intervals. The system's change events
 * follow an inode, so they miss renames and swapped symbolic links, and network mounts have none.
 */
export class FileWatcher {
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;
  #read: string | undefined;

  constructor(private readonly paths: readonly string[]) {}

  /** Call just before reading the files, so that a change made during the read is not lost. */
  async markRead(): Promise<void> {
    this.#read = await this.#look();
  }

  /** A change counts once it has stood for a whole interval: a file being written looks empty. */
  start(intervalMs: number, onChange: () => Promise<unknown>): void {
    const schedule = (previous: string | undefined) => {
      if (this.#stopped) return;
      this.#timer = setTimeout(() => void check(previous), intervalMs).unref();
    };
    const check = async (previous: string | undefined) => {
      const now = await this.#look();
      const changed = now === previous && now !== this.#read && !this.#stopped;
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

  async #look(): Promise<string> {
    const states = this.paths.map((path) =>
      stat(path, { bigint: true }).then(
        ({ ino, size, mtimeNs, ctimeNs }) => [ino, size, mtimeNs, ctimeNs].join(),
        () => "unreadable",
      ),
    );
    return (await Promise.all(states)).join("|");
  }
}
