import type { Redis } from "ioredis";
import type { Link } from "../connection/link.js";
import type { Batch } from "./redis-batch.js";
import { RedisConnection, type DriverMethods } from "./redis-connection.js";

/** ioredis's own words, by which libraries know a client that they have closed. */
const closedError = () => new Error("Connection is closed.");

/** Sends one client's batches under the key's guard, and connects the client when it must. */
export class Sender {
  /** Taken before the client's own methods are replaced. */
  readonly driver: DriverMethods;

  readonly #link: Link;
  readonly #redis: Redis;
  readonly #ping: () => Promise<unknown>;
  readonly #unsettled = new Set<Promise<void>>();
  #opening: Promise<RedisConnection> | undefined;
  #opened: RedisConnection | undefined;
  /** How many batches wait for the connection. */
  #waiting = 0;
  #closed = false;

  /** `ping` is a round trip on the instance's first connection. */
  constructor(link: Link, redis: Redis, ping: () => Promise<unknown>) {
    this.#link = link;
    this.#redis = redis;
    this.#ping = ping;
    this.driver = {
      connect: redis.connect.bind(redis),
      disconnect: redis.disconnect.bind(redis),
      sendCommand: redis.sendCommand.bind(redis),
    };
  }

  /** The client's connection. One that could not be opened is tried again by the next caller. */
  open(): Promise<RedisConnection> {
    this.#closed = false;
    return (this.#opening ??= RedisConnection.open(this.#link, this.#redis, this.driver).then(
      (open) => (this.#opened = open),
      (error: unknown) => {
        this.#opening = undefined;
        throw error;
      },
    ));
  }

  /** Sends a batch as one call, and settles its commands. */
  send(batch: Batch, blockingMs: number): void {
    const call =
      blockingMs > 0
        ? this.#sendBlocking(batch, blockingMs)
        : this.#link.call(() => this.#withConnection((open) => this.#exchange(open, batch)));
    const settled = call
      .then(
        () => undefined,
        (error: unknown) => error,
      )
      .then((failure) => {
        this.#unsettled.delete(settled);
        batch.settle(failure);
      });
    this.#unsettled.add(settled);
  }

  /** Closes the connection once what has been sent is answered. */
  async quit(): Promise<void> {
    await Promise.all(this.#unsettled);
    await this.disconnect();
  }

  /** Closes the connection now, which is no outage. */
  async disconnect(): Promise<void> {
    const opening = this.#opening;
    this.#closed = true;
    this.#opening = this.#opened = undefined;
    if (!opening) return this.driver.disconnect();
    const open = await opening.catch(() => undefined);
    if (this.#opened === open) this.#opened = undefined;
    void open?.connection.close();
    open?.connection.fail();
  }

  /** Begins `work` at once if it can, ahead of a disposal that follows, but never out of turn. */
  async #withConnection(work: (open: RedisConnection) => Promise<void> | void): Promise<void> {
    if (this.#closed) throw closedError();
    let open = this.#waiting === 0 ? this.#opened : undefined;
    this.#waiting++;
    try {
      open ??= await this.open();
    } finally {
      this.#waiting--;
    }
    await work(open);
  }

  #exchange(open: RedisConnection, batch: Batch, blockingMs = 0): Promise<void> {
    return open.exchange(batch, blockingMs).catch((error: unknown) => {
      throw open.connection.closing && !this.#link.signal.aborted ? closedError() : error;
    });
  }

  /**
   * The guard's call is a ping in the command's place. Its deadline would abandon an element that
   * the server pops later, and a command that waits for ever would keep its place in the limit.
   */
  async #sendBlocking(batch: Batch, blockingMs: number): Promise<void> {
    let answered: Promise<void> | undefined;
    let refused = false;
    const begin = (open: RedisConnection) => {
      if (refused) return;
      answered = this.#block(open, batch, blockingMs);
      answered.catch(() => undefined);
    };
    await this.#link
      .call(() => Promise.all([this.#withConnection(begin), this.#ping()]))
      .catch((error: unknown) => {
        refused = !answered;
        if (refused) throw error;
      });
    return answered;
  }

  async #block(open: RedisConnection, batch: Batch, blockingMs: number): Promise<void> {
    const { signal, endpoint } = this.#link;
    signal.throwIfAborted();
    // A blocked connection is silent by design, so another one must show that the server is there.
    const heartbeat = setInterval(
      () => void this.#ping().catch(() => undefined),
      endpoint.timeoutMs,
    );
    // The caller's lease would keep an instance that has died from ever being disposed.
    const end = () => open.connection.fail(signal.reason);
    signal.addEventListener("abort", end);
    try {
      await this.#exchange(open, batch, blockingMs);
    } finally {
      clearInterval(heartbeat);
      signal.removeEventListener("abort", end);
    }
  }
}
