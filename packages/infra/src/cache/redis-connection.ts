import type { Command, Redis } from "ioredis";
import type { Connection } from "../connection/connection.js";
import { isolate } from "../connection/isolation.js";
import type { Link } from "../connection/link.js";
import { UnavailableError } from "../connection/unavailable.js";
import type { Batch } from "./redis-batch.js";
import { serverStateOf } from "./redis-replies.js";

const NOTICE_INTERVAL_MS = 60_000;
/** When each instance last told of refused writes, on any of its connections. */
const noticedAt = new WeakMap<Link, number>();
const TAKES_PASSWORD = /^(auth|hello|acl|config|migrate)$/i;

/** The driver's own methods, which the client that users see has replaced. */
export type DriverMethods = Pick<Redis, "connect" | "disconnect" | "sendCommand">;

/** One socket of an ioredis client, on which every exchange has a deadline. */
export class RedisConnection {
  readonly connection: Connection;
  readonly #link: Link;
  readonly #redis: Redis;
  readonly #driver: DriverMethods;
  /** Resolves when the last blocking command has ended. The server reads nothing until then. */
  #unblocked: Promise<unknown> | undefined;

  /** Connects `redis`, whose socket then lasts as long as the connection. */
  static open(link: Link, redis: Redis, driver: DriverMethods): Promise<RedisConnection> {
    return link.connect(async (connection) => {
      const onError = (error: unknown) => connection.fail(withoutPassword(error));
      const onEnd = () => connection.fail();
      // First, so that no other listener sees a password.
      redis.prependListener("error", onError).on("end", onEnd);
      connection.signal.addEventListener("abort", () => {
        redis.off("end", onEnd).once("end", () => redis.off("error", onError));
        driver.disconnect();
        // It has no socket yet if this comes in the tick in which it was told to connect.
        (redis.stream as typeof redis.stream | undefined)?.destroy();
      });
      await driver.connect();
      return new RedisConnection(link, redis, driver, connection);
    });
  }

  private constructor(link: Link, redis: Redis, driver: DriverMethods, connection: Connection) {
    this.#link = link;
    this.#redis = redis;
    this.#driver = driver;
    this.connection = connection;
  }

  /** Sends a batch that the server may hold for `blockingMs`. It rejects only as unavailable. */
  exchange(batch: Batch, blockingMs = 0): Promise<void> {
    const answered = this.connection.runUntimed(() => {
      const collected = batch.collect(this.#translate);
      this.#write(batch.commands);
      return collected;
    });
    const ended = this.#keepDeadline(answered, blockingMs);
    if (blockingMs > 0) this.#unblocked = ended;
    return answered;
  }

  async #keepDeadline(answered: Promise<void>, blockingMs: number): Promise<void> {
    const ended = answered.catch(() => undefined);
    if (this.#unblocked) await this.#unblocked;
    const timer =
      blockingMs === Infinity ? undefined : this.connection.startDeadline("a command", blockingMs);
    await ended;
    clearTimeout(timer);
  }

  #write(commands: readonly Command[]): void {
    const { stream } = this.#redis;
    stream.cork();
    try {
      for (const command of commands) {
        const result = this.#driver.sendCommand(command);
        // While it is traced, ioredis returns a second promise of the same outcome.
        if (result !== command.promise) Promise.resolve(result).catch(() => undefined);
      }
    } finally {
      stream.uncork();
    }
  }

  readonly #translate = (given: unknown): unknown => {
    const error = withoutPassword(given);
    const state = serverStateOf(error);
    // ioredis rejects commands for a closed socket a tick before it reports the closing.
    const closed = (error as Error).name !== "ReplyError" && !this.#redis.stream.writable;
    if (closed || state === "lost") {
      this.connection.fail(error);
      return this.connection.signal.reason;
    }
    if (state === "refusing writes") this.#noteRefusedWrite(error as Error);
    return state ? new UnavailableError(this.#link.server, error) : error;
  };

  /** An open circuit would refuse the reads too, so a notice tells the people on call instead. */
  #noteRefusedWrite(reply: Error): void {
    isolate(reply);
    const now = performance.now();
    if (now - (noticedAt.get(this.#link) ?? -Infinity) < NOTICE_INTERVAL_MS) return;
    noticedAt.set(this.#link, now);
    const message = `${this.#link.server} refuses writes for now, and still serves reads.`;
    this.#link.notice("writes_refused", message, reply);
  }
}

/** ioredis attaches the command that failed, with its arguments. */
function withoutPassword(error: unknown): unknown {
  const { command } = error as { command?: { name: string } };
  if (!command || !TAKES_PASSWORD.test(command.name)) return error;
  return Object.assign(error as object, { command: { name: command.name, args: [] } });
}
