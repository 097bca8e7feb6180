import { setTimeout as sleep } from "node:timers/promises";
import { startRedis, type OwnServer } from "@switchgear/testbed";
import type { Deployment } from "./deployment.js";
import type { Dependency, Fleet } from "./fleet.js";
import type { Stack } from "./stack.js";

/** The demo, running on servers that can be harmed. */
export interface Site {
  stack: Stack;
  deployment: Deployment;
  fleet: Fleet;
}

/** Something that goes wrong with a real server. */
export interface Fault {
  title: string;
  dependency: Dependency;
  /**
   * Brings it about, lets it last, and resolves once the server is well again. One that may open no
   * circuit lasts for `spellMs`. It may leave something to clear away after the recovery.
   */
  stage(site: Site, spellMs: number): Promise<AsyncDisposable | void>;
}

function killing(name: string, dependency: Dependency, of: (stack: Stack) => OwnServer): Fault {
  return {
    title: `${name} is killed`,
    dependency,
    async stage({ stack, fleet }) {
      await of(stack).kill();
      await fleet.awaitOpenCircuits(dependency).finally(() => of(stack).restart());
    },
  };
}

function freezing(name: string, dependency: Dependency, of: (stack: Stack) => OwnServer): Fault {
  return {
    title: `${name} is frozen`,
    dependency,
    async stage({ stack, fleet }) {
      await of(stack).freeze();
      await fleet.awaitOpenCircuits(dependency).finally(() => of(stack).thaw());
    },
  };
}

const stopping = (...server: Parameters<typeof killing>) => [
  killing(...server),
  freezing(...server),
];

export const locking: Fault = {
  title: "the users table is locked",
  dependency: "database",
  async stage({ stack, deployment }, spellMs) {
    await using _lock = await stack.primary.lockTable(deployment.database.url, "users");
    await sleep(spellMs);
  },
};

export const databaseFaults: Fault[] = [
  ...stopping("the database", "database", ({ primary }) => primary),
  {
    title: "the database is read-only for a spell",
    dependency: "database",
    async stage({ stack }, spellMs) {
      await stack.primary.demote();
      await sleep(spellMs);
      await stack.primary.promote();
    },
  },
  // The old primary stays up, and answers reads, until the demo has recovered.
  {
    title: "the database fails over",
    dependency: "database",
    stage: ({ stack }) => stack.failOver(),
  },
];

export const poolerFaults = stopping("PgBouncer", "database", ({ pooler }) => pooler!);

export const brokerFaults = stopping("the broker", "messaging", ({ broker }) => broker);

export const memoryAlarm: Fault = {
  title: "RabbitMQ raises a memory alarm",
  dependency: "messaging",
  async stage({ stack: { rabbitmq } }, spellMs) {
    await rabbitmq!.raiseMemoryAlarm();
    await sleep(spellMs);
    await rabbitmq!.clearMemoryAlarm();
  },
};

export const cacheFaults: Fault[] = [
  ...stopping("Redis", "redis", ({ redis }) => redis),
  {
    title: "Redis is a replica for a spell",
    dependency: "redis",
    async stage({ stack: { redis } }, spellMs) {
      await using primary = await startRedis();
      await redis.replicaOf(primary.url);
      await sleep(spellMs);
      await redis.promote();
    },
  },
];
