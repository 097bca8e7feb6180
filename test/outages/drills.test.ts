import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { deploy, timing } from "../../apps/demo/drills/deployment.js";
import {
  brokerFaults,
  cacheFaults,
  databaseFaults,
  locking,
  memoryAlarm,
  poolerFaults,
  type Fault,
  type Site,
} from "../../apps/demo/drills/faults.js";
import { Fleet, FULL_SERVICE_BOUND_MS } from "../../apps/demo/drills/fleet.js";
import { Load } from "../../apps/demo/drills/load.js";
import { findStack, startStack, type StackChoice } from "../../apps/demo/drills/stack.js";
import { until } from "../../apps/demo/src/story/until.js";
import { findBinaries, startMosquitto } from "../../packages/testbed/src/index.js";
import { expectNothingLost, postgres, statusesOf } from "./stacks.js";

/** Several times as long as a consumer takes to dead-letter a message that is at fault. */
const SPELL_MS = 15_000;
const LOCK_MS = 30_000;

const drills: [StackChoice, Fault[]][] = [
  [
    { database: "postgres", broker: "rabbitmq" },
    [...databaseFaults, ...brokerFaults, memoryAlarm, ...cacheFaults],
  ],
  [{ database: "mariadb", broker: "mosquitto" }, [...databaseFaults, ...brokerFaults]],
  [{ database: "postgres", broker: "mosquitto", pooled: true }, poolerFaults],
];

for (const [choice, faults] of drills) {
  const { missing, title } = findStack(choice);

  // The same three processes live through every drill, in order.
  describe.skipIf(missing)(`The demo on its own ${title}`, () => {
    let site: Site;

    beforeAll(async () => {
      const stack = await startStack(choice);
      const deployment = await deploy(stack.servers);
      for (const name of ["database", "messaging", "redis"] as const) {
        deployment.config[name].timeoutMs = timing.impatientMs;
      }
      await deployment.save();
      site = { stack, deployment, fleet: await Fleet.start(deployment) };
    });
    afterAll(async () => {
      await using _stack = site.stack;
      await site.deployment[Symbol.asyncDispose]();
    });

    /** Stages a fault under load, and checks all that must hold afterwards. */
    async function expectToOutlive(fault: Fault, load: Load, spellMs: number) {
      const { fleet, deployment } = site;
      await load.more(20, 201);
      await fleet.awaitWorking(fault.dependency);

      await using _remains = (await fault.stage(site, spellMs)) ?? null;
      const wellAt = performance.now();
      const wellOnClock = Date.now();
      await fleet.awaitFullService();
      const recoveryMs = performance.now() - wellAt;
      const welcomes = await deployment.describeWelcomes(wellOnClock);
      await load.more(20, 201);

      await expectNothingLost(deployment, load);
      // Only the database is needed to accept a user.
      const allowed = fault.dependency === "database" ? [200, 201, 503] : [200, 201];
      expect(allowed).toEqual(expect.arrayContaining(statusesOf(load.answers)));
      for (const service of deployment.services) {
        expect(service).toMatchObject({ exit: undefined, errors: [] });
        expect(await service.registration("http_server")).toMatchObject({ builds: 1 });
      }
      return { recoveryMs, welcomes };
    }

    it.for(faults)("loses nothing, and recovers by itself, when $title", async (fault) => {
      await using load = new Load(site.fleet.services.api.origin);
      const { recoveryMs, welcomes } = await expectToOutlive(fault, load, SPELL_MS);
      expect(recoveryMs, welcomes).toBeLessThan(FULL_SERVICE_BOUND_MS);
    });

    it("turns 200 clients away quickly under a 30 s lock, and spares the server", async () => {
      const { stack, deployment, fleet } = site;
      const { api } = fleet.services;
      await using steady = new Load(api.origin);
      await steady.more(20, 201);
      const { builds } = await api.registration("database");
      let crowd!: Load;
      let mostSessions = 0;

      const lockUnderCrowd: Fault = {
        ...locking,
        async stage() {
          await using _lock = await stack.primary.lockTable(deployment.database.url, "users");
          await using load = (crowd = new Load(api.origin, { clients: 200, pauseMs: 200 }));
          for (const endsAt = performance.now() + LOCK_MS; performance.now() < endsAt;) {
            const sessions = await stack.primary.countSessions(deployment.database.url);
            mostSessions = Math.max(mostSessions, sessions);
            await sleep(250);
          }
          await load.stop();
        },
      };
      await expectToOutlive(lockUnderCrowd, steady, LOCK_MS);

      const times = crowd.answers.map(({ tookMs }) => tookMs).sort((a, b) => a - b);
      const medianMs = times[times.length >> 1]!;
      console.log(
        `${times.length} answers of 503, median ${medianMs.toFixed(1)} ms; ${mostSessions} sessions`,
      );
      expect(statusesOf(crowd.answers)).toEqual([503]);
      expect(medianMs).toBeLessThan(250);
      expect(mostSessions).toBeLessThanOrEqual(2 * timing.poolSize * deployment.services.length);
      expect(await api.registration("database")).toMatchObject({ builds });
      const stored = await deployment.database.query("select email from users");
      const refused = new Set(crowd.answers.map(({ email }) => email));
      expect(stored.filter(({ email }) => refused.has(email as string))).toEqual([]);
    });
  });
}

const forgetful = findBinaries("mosquitto");

describe.skipIf(forgetful.missing || postgres.missing)(postgres.titled(forgetful.title), () => {
  it("loses the events that it has not saved, and the demo announces those users again", async () => {
    await using broker = await startMosquitto({ config: ["persistence false"] });
    await using deployment = await deploy({ ...postgres.servers, messaging: broker.url });
    await deployment.save();
    const service = await deployment.start("main", ["api", "worker"]);
    await using load = new Load(service.origin);
    await load.more(20, 201);
    await load.stop();
    await until("the outbox to empty", async () => (await deployment.count("outbox")) === 0);

    await broker.restart();
    await deployment.start("main", ["notifier"]);
    await expectNothingLost(deployment, load);
  });
});
