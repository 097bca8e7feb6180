import type { RegistrationInfo } from "@switchgear/core";
import type { DefaultRole } from "../src/config/roles.js";
import { until } from "../src/story/until.js";
import { timing, type Deployment, type Servers } from "./deployment.js";
import { createUser, readUser } from "./load.js";
import type { Service } from "./service.js";

/** A server, by the name of the key that connects to it. */
export type Dependency = keyof Servers;

/**
 * The promise under test: the circuit's reset time, one check interval and one attempt. A short first
 * trial does not lower it, because in a long outage the circuit's wait grows to the reset time.
 */
export const RECOVERY_BOUND_MS = timing.resetTimeoutMs + timing.intervalMs + timing.attemptMs;

/**
 * The same for the whole service. A call circuit may have to close as well, and a consumer backs off
 * for up to 4 s. The backlog of the outage must also be worked off within this time.
 */
export const FULL_SERVICE_BOUND_MS = RECOVERY_BOUND_MS + timing.resetTimeoutMs + 4_000;

/** The processes that use each server, with the key that has to be built for each to work again. */
const users: Record<Dependency, [DefaultRole, string][]> = {
  database: [
    ["api", "users"],
    ["worker", "worker"],
    ["notifier", "notifier"],
  ],
  messaging: [
    ["worker", "worker"],
    ["notifier", "notifier"],
  ],
  redis: [["api", "redis"]],
};

/** The three services, each in a process of its own. */
export class Fleet {
  /** Starts them together, so they race to migrate the database. */
  static async start(deployment: Deployment): Promise<Fleet> {
    const start = (role: DefaultRole) => deployment.start("host", [role]);
    const [api, worker, notifier] = await Promise.all([
      start("api"),
      start("worker"),
      start("notifier"),
    ]);
    return new Fleet(deployment, { api, worker, notifier });
  }

  private constructor(
    private readonly deployment: Deployment,
    readonly services: Record<DefaultRole, Service>,
  ) {}

  processesUsing(dependency: Dependency): number {
    return users[dependency].length;
  }

  /** Waits until every process that uses the server has opened its circuit. */
  async awaitOpenCircuits(dependency: Dependency): Promise<void> {
    const opened = users[dependency].map(([role]) =>
      until(`the circuit of ${dependency} to open in ${role}`, async () => {
        const { policy } = await this.services[role].registration(dependency);
        return policy?.circuit === "open";
      }),
    );
    await Promise.all(opened);
  }

  /** Waits until every process that uses the server is working, and returns when the last began to. */
  async awaitWorking(dependency: Dependency): Promise<number> {
    const times = users[dependency].map(([role, key]) =>
      until(`${key} to be ready in ${role}`, async () =>
        readySince(await this.services[role].registration(key)),
      ),
    );
    return Math.max(...(await Promise.all(times)));
  }

  /** Ends an outage, and returns how long the slowest process took to recover, by its own record. */
  async restore(dependency: Dependency): Promise<number> {
    const restoredAt = Date.now();
    this.deployment.proxies[dependency].restore();
    return (await this.awaitWorking(dependency)) - restoredAt;
  }

  /** Waits until a user who signs up from now on has been welcomed, and every process is healthy. */
  async awaitFullService(): Promise<void> {
    const { origin } = this.services.api;
    const id = await until("a user to be accepted", async () => (await createUser(origin)).body.id);
    await until("that user to be welcomed", async () => (await readUser(origin, id)).body.welcome);
    for (const [role, service] of Object.entries(this.services)) {
      await until(`${role} to be healthy`, async () => (await service.health()).status === "up");
    }
  }

  /** Closes each, counts the sockets that they hold while still alive, and then lets them end. */
  async close(): Promise<{ openSockets: number; exits: unknown[] }> {
    const services = Object.values(this.services);
    for (const service of services) service.signal("SIGTERM");
    await Promise.all(services.map((service) => service.printed("Closed.")));
    // The proxies hear of a closing a moment after the process has done it.
    await until("the sockets to close", () => this.openSockets === 0).catch(() => undefined);
    const { openSockets } = this;
    for (const service of services) service.letGo();
    return { openSockets, exits: await Promise.all(services.map((service) => service.ended())) };
  }

  get openSockets(): number {
    return Object.values(this.deployment.proxies).reduce((sum, one) => sum + one.openSockets, 0);
  }
}

function readySince({ state, buildStartedAt, buildMs }: RegistrationInfo): number | undefined {
  return state === "ready" && buildStartedAt !== null ? buildStartedAt + (buildMs ?? 0) : undefined;
}
