import { Connection } from "../connection/connection.js";
import { isIsolated } from "../connection/isolation.js";
import { SilenceError } from "../connection/unavailable.js";
import { describe } from "./description.js";
import type { Client } from "./driver.js";
import { fulfilledWithin } from "./fulfilled-within.js";
import { findServer, type PoolContext } from "./open-session.js";
import type { PoolServer } from "./pool-server.js";
import type { Pool } from "./pool.js";

/** How long a check gives a busy pool to carry its query, before it goes around the pool. */
const poolWaitMs = 100;

/** Tells a dead server from a busy pool. It neither waits for callers nor passes through the guard. */
export class HealthCheck {
  readonly #context: PoolContext;
  readonly #pool: Pool;
  readonly #server: PoolServer;
  readonly #client: Client;
  #holdsSession = false;

  constructor(context: PoolContext, pool: Pool, server: PoolServer, client: Client) {
    this.#context = context;
    this.#pool = pool;
    this.#server = server;
    this.#client = client;
  }

  readonly run = async (): Promise<void> => {
    const reviewed = this.review();
    if (!(await fulfilledWithin(poolWaitMs, reviewed))) {
      // Callers can hold up even a free session's query, in a pooler or in PGlite.
      const busy = this.#pool.lent > Number(this.#holdsSession);
      await (busy ? Promise.race([reviewed.catch(this.#probe), this.#probe()]) : reviewed);
    }
    if (this.#server.stranded) this.#lookForPrimary().catch(() => undefined);
    this.#context.link.signal.throwIfAborted();
  };

  /** Asks the server for its role, on the next session that is free and that lives to answer. */
  readonly review = shared(async () => {
    for (;;) {
      const session = await this.#pool.acquire({ urgent: true });
      this.#holdsSession = true;
      try {
        return this.#server.review(await describe(this.#context.driver, session.query));
      } catch (error) {
        if (!isIsolated(error)) throw error;
      } finally {
        this.#holdsSession = false;
        this.#pool.release(session);
      }
    }
  });

  readonly #probe = shared(async () => {
    const { server, endpoint, signal } = this.#context.link;
    const side = new Connection(server, endpoint.timeoutMs).endWith(signal);
    try {
      await side.run("a health check", () => this.#client.probe(side));
    } catch (error) {
      // A refusal is an answer: a full server, or one with a new password, serves the open sessions.
      if (error instanceof SilenceError) throw error;
    } finally {
      void side.close();
    }
  });

  /** A pool that only reads would otherwise stay for ever on a primary that was demoted. */
  readonly #lookForPrimary = shared(async () => {
    const { session } = await findServer(this.#context);
    this.#server.admits(session.description);
    await session.connection.close();
  });
}

/** Lets those who call while `work` runs wait for that same run. */
function shared(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  return () => (running ??= work().finally(() => (running = undefined)));
}
