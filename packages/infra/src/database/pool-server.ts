import { UnavailableError } from "../connection/unavailable.js";
import type { Description } from "./description.js";
import type { PoolContext } from "./open-session.js";

/**
 * Keeps a pool on one server, so that what one session has written the next can read, and replaces
 * the pool when that server's role has gone to another.
 */
export class PoolServer {
  readonly #context: PoolContext;
  #current: Description;
  #hasSeveralReplicas = false;

  constructor(context: PoolContext, first: Description) {
    this.#context = context;
    this.#current = first;
    this.#adopt(first);
  }

  /** Whether the key used to have a server that takes writes, and this pool has none. */
  get stranded(): boolean {
    const { forReading, history } = this.#context;
    return !forReading && history.wasWritable && this.#current.readOnly;
  }

  /** Whether a new session that has reached `found` may join the pool. */
  admits(found: Description): boolean {
    const { target, forReading, history } = this.#context;
    if (!target.accepts(found)) return false;
    if (forReading) return true;
    if (found.server === this.#current.server) {
      this.review(found);
      return true;
    }
    // Two servers that take writes may be a cluster behind a balancer, so neither is given up.
    if (!this.#current.readOnly) return false;
    if (!found.readOnly) this.#replace("its address now leads to a server that takes writes");
    // A reader endpoint that balances over replicas.
    else if (!history.wasWritable) return (this.#hasSeveralReplicas = true);
    return false;
  }

  /** Takes in what a session of the pool says of its server now. */
  review(now: Description): void {
    const { target, forReading } = this.#context;
    const before = this.#current;
    // A caller's own `set` on this session says nothing about the server.
    const maskedByCaller = now.askedReadOnly && !before.askedReadOnly;
    if (maskedByCaller) return;
    if (!target.accepts(now)) this.#replace(`the server is no longer ${target.name}`);
    else if (forReading) return;
    else if (now.readOnly) {
      if (now.server === before.server && !before.readOnly) {
        this.#replace("the server has become read-only");
      }
    } else if (this.#hasSeveralReplicas) this.#replace("one of its replicas has been promoted");
    // A pooler moves all its sessions to a new primary without closing them.
    else this.#adopt(now);
  }

  #adopt(description: Description): void {
    this.#current = description;
    this.#context.history.wasWritable ||= !description.readOnly;
  }

  #replace(reason: string): void {
    const { link } = this.#context;
    link.lose(new UnavailableError(link.server, reason));
  }
}
