import type { ConnectionOptions } from "node:tls";
import { inspect } from "node:util";
import { SwitchgearError } from "@switchgear/core";
import type { Command, Redis, RedisOptions } from "ioredis";
import { promiseOrCallback } from "../connection/callback.js";
import type { Link } from "../connection/link.js";
import { UnavailableError } from "../connection/unavailable.js";
import { Batch, batching } from "./redis-batch.js";
import {
  blockingMs,
  checkShareable,
  checkWhole,
  nameOf,
  waitsForWrites,
} from "./redis-commands.js";
import { serverStateOf } from "./redis-replies.js";
import { Sender } from "./redis-sender.js";

/** Deadlines are the module's job, and reconnecting is the container's. */
const fixedOptions = {
  lazyConnect: true,
  retryStrategy: null,
  reconnectOnError: null,
  // It has no effect without retries, but BullMQ refuses a client that has a number here.
  maxRetriesPerRequest: null,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  connectTimeout: 0,
  disconnectTimeout: 0,
  keepAlive: 30_000,
  // At a server's request, ioredis 6 would move to another socket by itself.
  maintNotifications: "disabled",
};

/** What ioredis sends by itself, between opening a socket and being ready. */
const HANDSHAKE = /^(hello|auth|select|client|info|readonly)$/;

/** What the clients of one instance share. */
interface Shared {
  link: Link;
  Driver: typeof Redis;
  ping: () => Promise<unknown>;
}

/** Connects the client that the cache and its users share. `check` does not pass through the guard. */
export async function openClient(
  link: Link,
  Driver: typeof Redis,
  { url, tls, prefix }: { url: string; tls?: ConnectionOptions; prefix: string },
): Promise<{ redis: Redis; check: () => Promise<unknown> }> {
  const redis = new Driver(url, { tls, ...fixedOptions });
  // After any that the URL gives.
  redis.options.keyPrefix = (redis.options.keyPrefix ?? "") + prefix;

  /** A server that cannot save refuses `PING` as it does a write. This resolves to that refusal. */
  const ping = async (): Promise<UnavailableError | undefined> => {
    const command = new Driver.Command("ping");
    const batch = new Batch([command]);
    try {
      await (await sender.open()).exchange(batch);
    } catch (error) {
      if (error instanceof UnavailableError && serverStateOf(error.cause) === "refusing writes") {
        return error;
      }
      throw error;
    }
    batch.settle();
    await command.promise;
    return undefined;
  };
  const check = async () => {
    const refusal = await ping();
    // The supervisor replaces no instance for this code, and a new connection would fare no better.
    if (refusal) throw new SwitchgearError("OVERLOADED", refusal.message);
  };
  const shared = { link, Driver, ping };
  const sender: Sender = new Sender(link, redis, ping);

  let forBlocking: Sender | undefined;
  takeOver(shared, redis, sender, {
    route(commands, blocks) {
      checkShareable(commands, redis.options.db ?? 0);
      if (!blocks || waitsForWrites(commands)) return sender;
      return (forBlocking ??= duplicate(shared, redis, { lazyConnect: true }).sender);
    },
    quit: () => Promise.resolve(),
    disconnect: () => undefined,
  });
  await sender.open();
  return { redis, check };
}

function duplicate(shared: Shared, original: Redis, override: Partial<RedisOptions> = {}) {
  const redis = new shared.Driver({ ...original.options, ...override, ...fixedOptions });
  const sender = new Sender(shared.link, redis, shared.ping);
  takeOver(shared, redis, sender, {
    route: () => sender,
    quit: () => sender.quit(),
    disconnect: () => void sender.disconnect(),
  });
  // If this fails, the first command tries again and reports it.
  if (!override.lazyConnect) sender.open().catch(() => undefined);
  return { redis, sender };
}

/** Where the shared client and a duplicate differ. */
interface Role {
  /** Chooses the connection for a batch, or throws to refuse it. */
  route(commands: readonly Command[], blocks: boolean): Sender;
  quit(): Promise<void>;
  disconnect(): void;
}

/** Replaces the methods through which everything else of ioredis reaches its socket. */
function takeOver(shared: Shared, redis: Redis, sender: Sender, role: Role): void {
  const { link } = shared;
  const gather = batching(link.signal, (batch) => {
    try {
      checkWhole(batch.commands);
      const ms = blockingMs(batch.commands);
      role.route(batch.commands, ms > 0).send(batch, ms);
    } catch (refusal) {
      batch.settle(refusal);
    }
  });
  const summary = () => ({ server: link.server, status: redis.status });

  const methods = {
    sendCommand(command: Command, pipeline?: unknown) {
      const name = nameOf(command);
      const isHandshake = redis.status === "connect" && !pipeline && HANDSHAKE.test(name);
      // A client that is made to monitor sends nothing but that.
      if (isHandshake || redis.options.monitor) return sender.driver.sendCommand(command);
      // After the pipeline that it may be part of has been sent.
      if (name === "quit") queueMicrotask(() => void role.quit().then(() => command.resolve("OK")));
      else gather(command, pipeline);
      return command.promise;
    },
    connect: (callback?: unknown) =>
      promiseOrCallback(
        sender.open().then(({ connection }) => connection.signal.throwIfAborted()),
        callback,
      ),
    disconnect(reconnect = false) {
      if (!reconnect) return role.disconnect();
      // ioredis does this itself when a handshake fails, which has failed the connection already.
      if (redis.status !== "ready") return;
      link.lose(new UnavailableError(link.server, "its client was told to reconnect"));
    },
    duplicate: (override?: Partial<RedisOptions>) => duplicate(shared, redis, override).redis,
    // The driver's fields hold the password and the private key.
    toJSON: summary,
    [inspect.custom]: () => `Redis ${inspect(summary())}`,
  };
  Object.assign(redis, methods);
}
