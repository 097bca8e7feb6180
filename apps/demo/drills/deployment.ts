import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  createDatabase,
  dropQueues,
  queueDepth,
  startProxy,
  uniqueName,
} from "@switchgear/testbed";
import { Redis } from "ioredis";
import { stringify } from "yaml";
import type { Role } from "../src/config/roles.js";
import { welcomeRoute } from "../src/contracts/user-created.js";
import { until } from "../src/story/until.js";
import { Service, TOKEN, type Program } from "./service.js";

/** Shorter than the demo's defaults, so that an outage takes seconds. */
export const timing = {
  failureThreshold: 3,
  firstTrialMs: 250,
  resetTimeoutMs: 1_000,
  attemptMs: 2_500,
  intervalMs: 250,
  /** For a server that is to fall silent. Others keep a deadline that a busy machine can meet. */
  impatientMs: 1_000,
  poolSize: 3,
};

/** The URLs of real servers, with accounts that may make databases and queues. */
export interface Servers {
  database: string;
  messaging: string;
  redis: string;
}

export type Deployment = Awaited<ReturnType<typeof deploy>>;

/** A throwaway database, queue and cache prefix, each behind a proxy, and a file that names them. */
export async function deploy(servers: Servers) {
  const prefix = `${uniqueName()}.`;
  const queue = prefix + welcomeRoute.queue;
  const folder = await mkdtemp(join(tmpdir(), "switchgear-"));
  const configFile = join(folder, "config.yaml");
  const database = await createDatabase(servers.database);
  const proxies = {
    database: await startProxy(database.url),
    messaging: await startProxy(servers.messaging),
    redis: await startProxy(servers.redis),
  };
  const services: Service[] = [];

  const { failureThreshold, firstTrialMs, resetTimeoutMs, attemptMs, intervalMs, poolSize } =
    timing;
  const config = {
    http: { port: 0 },
    inspect: { token: TOKEN },
    database: { url: proxies.database.url, timeoutMs: 20_000, poolSize },
    messaging: { url: proxies.messaging.url, timeoutMs: 20_000, prefix },
    redis: { url: proxies.redis.url, timeoutMs: 20_000, prefix },
    outbox: { pollMs: 50, claimMs: 2_000 },
    policy: {
      retry: { initialDelayMs: 50 },
      breaker: { failureThreshold, firstTrialMs, resetTimeoutMs },
      timeoutMs: attemptMs,
    },
    supervisor: { intervalMs },
    close: { delayMs: 0 },
  };

  async function save(text = stringify(config)): Promise<void> {
    await writeFile(`${configFile}.new`, text);
    await rename(`${configFile}.new`, configFile);
  }

  async function count(from: string): Promise<number> {
    return Number((await database.query(`select count(*) as n from ${from}`))[0]?.n);
  }

  /** An MQTT broker cannot be asked how many messages a queue holds, so there the logs are counted. */
  async function deadLetters(): Promise<number> {
    const dead = `${queue}.dead`;
    if (servers.messaging.startsWith("amqp")) {
      return queueDepth(servers.messaging, dead).catch(noneIfAbsent);
    }
    return services.flatMap(({ output }) => output.split(dead).slice(1)).length;
  }

  async function withRedis<T>(use: (redis: Redis, keys: string[]) => T | Promise<T>): Promise<T> {
    const redis = new Redis(servers.redis);
    try {
      return await use(redis, await redis.keys(`${prefix}*`));
    } finally {
      redis.disconnect();
    }
  }

  return {
    /** Change it, and `save` it before the first `start`. */
    config,
    database,
    proxies,
    services,
    save,
    count,
    cached: () => withRedis((_redis, keys) => keys.length),
    queued: () => queueDepth(servers.messaging, queue),

    async start(program: Program, roles: Role[], env?: Record<string, string>): Promise<Service> {
      const service = new Service(program, [...roles, "--config", configFile], env);
      services.push(service);
      return service.started();
    },

    /** Lets the backlog drain, and sets the welcomes against the users who were accepted. */
    async audit(accepted: readonly string[]) {
      const unwelcomed = "users where id not in (select user_id from welcomes)";
      const drained = async () => (await count("outbox")) + (await count(unwelcomed)) === 0;
      // If it never drains, the figures below say more than the timeout would.
      await until("the backlog to drain", drained).catch(() => undefined);
      const rows = await database.query("select user_id from welcomes");
      const welcomed = new Set(rows.map((row) => row.user_id));
      return {
        lost: accepted.filter((id) => !welcomed.has(id)).length,
        repeated: rows.length - welcomed.size,
        unsent: await count("outbox"),
        deadLetters: await deadLetters(),
      };
    },

    /** Describes the welcomes since a time, to tell a stall from a backlog that drained slowly. */
    async describeWelcomes(from: number): Promise<string> {
      const rows = await database.query(
        `select sent_at from welcomes where sent_at >= ${from} order by sent_at`,
      );
      const times = rows.map((row) => Number(row.sent_at));
      const [firstMs, ...pausesMs] = times.map((at, index) => at - (times[index - 1] ?? from));
      const longestMs = Math.max(0, ...pausesMs);
      return `${times.length} welcomes, the first after ${firstMs} ms, at most ${longestMs} ms apart`;
    },

    async [Symbol.asyncDispose](): Promise<void> {
      await Promise.all(services.map((service) => service[Symbol.asyncDispose]()));
      await Promise.all([
        ...Object.values(proxies).map((proxy) => proxy.close()),
        database.drop(),
        dropQueues(servers.messaging, [queue]),
        withRedis(async (redis, keys) => keys.length > 0 && (await redis.del(keys))),
        rm(folder, { recursive: true }),
      ]);
    },
  };
}

/** The dead-letter queue is made by its first message. */
function noneIfAbsent(error: unknown): number {
  if ((error as { code?: unknown }).code === 404) return 0;
  throw error;
}
