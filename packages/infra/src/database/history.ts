import { nameOf, type Address } from "../connection/addresses.js";
import type { Connection } from "../connection/connection.js";
import type { Description } from "./description.js";
import type { ServerSession } from "./driver.js";

const histories = new WeakMap<object, Map<string, History>>();

/** The history of one registration's pools at the hosts that `server` names. */
export function historyOf(registration: object, server: string): History {
  const byServer = histories.get(registration) ?? new Map<string, History>();
  const history = byServer.get(server) ?? new History();
  histories.set(registration, byServer.set(server, history));
  return history;
}

/** What one pool leaves to those that replace it, so that together they do not fill the server. */
export class History {
  /** Whether any of them has found a server that takes writes. */
  wasWritable = false;

  #open = 0;
  readonly #waiting = new Set<() => void>();
  #ended: { server: string; session: ServerSession }[] = [];
  #silent: { name: string; until: number } | undefined;

  /** Notes that a host gave a pool's login no answer, which holds for `ms`. */
  noteSilent(address: Address, ms: number): void {
    this.#silent = { name: nameOf(address), until: performance.now() + ms };
  }

  /** Puts a host that was silent just now last, so that the next pool does not wait for it again. */
  inOrderOfTrying(addresses: readonly Address[]): readonly Address[] {
    const silent = this.#silent;
    if (!silent || silent.until < performance.now()) return addresses;
    const rank = (address: Address) => Number(nameOf(address) === silent.name);
    return [...addresses].sort((a, b) => rank(a) - rank(b));
  }

  /** Waits until fewer than `max` sessions are open, and counts `connection` until it ends. */
  reserve({ signal }: Connection, max: number): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const enter = () => {
        if (this.#open >= max) return;
        this.#waiting.delete(enter);
        this.#open++;
        resolve();
      };
      signal.addEventListener("abort", () => {
        if (this.#waiting.delete(enter)) return reject(signal.reason as Error);
        this.#open--;
        for (const next of this.#waiting) next();
      });
      this.#waiting.add(enter);
      enter();
    });
  }

  /**
   * Notes a session whose socket is gone, and keeps the last `max`. A server that waits for a lock,
   * or is cut off, does not notice: it keeps the session, and goes on with its statement.
   */
  noteEnded({ server, session }: Description, max: number): void {
    if (session) this.#ended = [...this.#ended, { server, session }].slice(-max);
  }

  /** Hands over the ended sessions that `server` may still have. */
  takeEnded(server: string): ServerSession[] {
    const taken = this.#ended.filter((ended) => ended.server === server);
    this.#ended = this.#ended.filter((ended) => ended.server !== server);
    return taken.map(({ session }) => session);
  }
}
