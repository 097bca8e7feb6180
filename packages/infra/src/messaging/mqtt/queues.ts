import { once } from "node:events";
import { invalid } from "../../arguments.js";
import type { Link } from "../../connection/link.js";
import { asUnavailable, UnavailableError } from "../../connection/unavailable.js";
import { backoffMs, pause } from "../backoff.js";
import type { Receiver } from "../broker.js";
import type { Route } from "../messaging.js";
import { Turns } from "../turns.js";
import { Inbox } from "./inbox.js";
import { bind, HangUpError, openSession, ping, type Session } from "./session.js";

/** A broker that hangs up this often before a session is even bound is not merely being shared. */
const maxHangUps = 8;
/** The first wait is short, since the other client may only have declared the queue. */
const rejoin = { minMs: 100, maxMs: 2_000, maxExtraMs: 30_000, calmMs: 10_000 };

interface Subscriber {
  route: Route;
  inbox: Inbox;
  /** Connects to the queue's session, whoever has it. */
  take: () => Promise<Session>;
  left: AbortSignal;
}

/**
 * The queues of one instance. A queue is the persistent session of the client id that has its name,
 * and a second connection to it throws out the first. MQTT 3.1.1 cannot ask whether a session is in
 * use, so processes that subscribe to the same queue take it in turns.
 */
export class Queues {
  readonly #link: Link;
  readonly #publisher: Session;
  /** The latest session of each queue that has a subscriber, which another client may have taken. */
  readonly #subscribed = new Map<string, Session>();
  /** Keeps this instance from throwing out its own connections. */
  readonly #changes = new Turns();

  constructor(link: Link, publisher: Session) {
    this.#link = link;
    this.#publisher = publisher;
  }

  declare(route: Route): Promise<void> {
    return this.#change(async () => {
      const session = this.#subscribed.get(route.queue);
      if (session && !session.connection.signal.aborted) await bind(this.#link, session, route);
      else await (await this.#join(route)).connection.close();
    });
  }

  async consume(route: Route, receive: Receiver): Promise<() => Promise<void>> {
    const { queue } = route;
    const left = new AbortController();
    const inbox = new Inbox(receive);
    const take = async () => {
      left.signal.throwIfAborted();
      const session = await this.#join(route, inbox);
      this.#subscribed.set(queue, session);
      return session;
    };
    const first = await this.#change(() => {
      if (!this.#subscribed.has(queue)) return take();
      throw invalid(`"${queue}" has a subscriber, and an MQTT queue can have only one.`);
    });
    this.#keepTaking(first, { route, inbox, take, left: left.signal }).catch((error: unknown) => {
      if (!left.signal.aborted) this.#link.lose(asUnavailable(this.#link.server, error));
    });

    return () => {
      left.abort();
      return this.#changes.take(async () => {
        const session = this.#subscribed.get(queue);
        this.#subscribed.delete(queue);
        await session?.connection.close();
      });
    };
  }

  async ping(): Promise<void> {
    const pings = [...this.#subscribed.values()].map((session) =>
      ping(session).catch((error: unknown) => {
        if (!(error instanceof HangUpError)) throw error;
      }),
    );
    await Promise.all(pings);
  }

  /** Takes the session back whenever it is lost. Rejects when that can or should no longer be done. */
  async #keepTaking(first: Session, { route, inbox, take, left }: Subscriber): Promise<never> {
    const { topic, queue } = route;
    const link = this.#link;
    for (let session = first, takeovers = 0; ; takeovers++) {
      const takenAt = performance.now();
      const { signal } = session.connection;
      if (!signal.aborted) await once(signal, "abort");
      if (performance.now() - takenAt > rejoin.calmMs) takeovers = 0;
      for (const ended of [left, link.signal]) ended.throwIfAborted();
      await ping(this.#publisher);
      const message =
        `The broker ended the session of queue "${queue}" for topic "${topic}", as it does when ` +
        `another process declares that queue or subscribes to it. This one will take it back.`;
      link.notice("subscription_interrupted", message);

      // The other process starts the interrupted message afresh. Unless it gets as long as that took
      // here, neither would ever acknowledge a slow one.
      const extraMs = Math.min(await inbox.drain(), rejoin.maxExtraMs);
      await pause(extraMs + backoffMs(takeovers, rejoin.minMs, rejoin.maxMs), [left, link.signal]);
      session = await this.#change(take);
    }
  }

  /** Runs `change` in its turn, and again if another client takes the session halfway. */
  #change<T>(change: () => Promise<T>): Promise<T> {
    return this.#changes.take(async () => {
      for (let hangUps = 1; ; hangUps++) {
        try {
          return await change();
        } catch (error) {
          if (!(error instanceof UnavailableError)) throw error;
          if (!(error instanceof HangUpError) || hangUps === maxHangUps) {
            this.#link.lose(error);
            throw error;
          }
        }
        // If the broker itself has gone, this fails.
        await ping(this.#publisher);
        await pause(backoffMs(hangUps, 10, 500), [this.#link.signal]);
      }
    });
  }

  async #join(route: Route, inbox?: Inbox): Promise<Session> {
    const session = await openSession(this.#link, { kind: "queue", queue: route.queue, inbox });
    try {
      await bind(this.#link, session, route);
      return session;
    } catch (error) {
      await session.connection.close();
      throw error;
    }
  }
}
