import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { deploy, timing, type Deployment } from "../../apps/demo/drills/deployment.js";
import { Fleet, RECOVERY_BOUND_MS } from "../../apps/demo/drills/fleet.js";
import { Load } from "../../apps/demo/drills/load.js";
import { until } from "../../apps/demo/src/story/until.js";
import { expectNothingLost, mariadb, postgres, statusesOf } from "./stacks.js";

const cases = [
  { title: "PostgreSQL", stack: postgres, dependency: "database" },
  { title: "MariaDB", stack: mariadb, dependency: "database" },
  { title: "RabbitMQ", stack: postgres, dependency: "messaging" },
  { title: "Redis", stack: postgres, dependency: "redis" },
] as const;

for (const { title, stack, dependency } of cases) {
  // The same three processes live through every test, in order.
  describe.skipIf(stack.missing)(stack.titled(title), () => {
    let deployment: Deployment;
    let fleet: Fleet;
    let began: { at: number; attempts: number };
    const proxy = () => deployment.proxies[dependency];

    function beginRefusing() {
      began = { at: performance.now(), attempts: proxy().attempts };
      proxy().refuse();
    }

    /**
     * For each process: the failures that open the circuit, the early trials while its wait doubles,
     * then a trial a reset time, and a growing pool.
     */
    function attemptsAllowed(returns: number) {
      const trials = Math.floor((performance.now() - began.at) / timing.resetTimeoutMs);
      const earlyTrials = Math.ceil(Math.log2(timing.resetTimeoutMs / timing.firstTrialMs));
      const failures = (returns + 1) * (timing.failureThreshold + 1 + earlyTrials);
      return fleet.processesUsing(dependency) * (failures + trials + returns * timing.poolSize);
    }

    /** Sits the outage out under load, ends it, and checks all that must hold afterwards. */
    async function expectToOutlive(load: Load, returns = 0) {
      await fleet.awaitOpenCircuits(dependency);
      await load.more(100);
      expect(proxy().attempts - began.attempts).toBeLessThanOrEqual(attemptsAllowed(returns));

      const recoveryMs = await fleet.restore(dependency);
      expect(recoveryMs).toBeGreaterThanOrEqual(0);
      expect(recoveryMs).toBeLessThanOrEqual(RECOVERY_BOUND_MS);
      await load.more(20, 201);
      await expectNothingLost(deployment, load);

      // Only the database is needed to accept a user.
      const statuses = dependency === "database" ? [200, 201, 503] : [200, 201];
      expect(statusesOf(load.answers)).toEqual(statuses);
      for (const service of deployment.services) {
        expect(service).toMatchObject({ exit: undefined, errors: [] });
        expect(await service.registration("http_server")).toMatchObject({ builds: 1 });
        expect((await service.inspect("/readyz")).status).toBe(200);
      }
    }

    async function startLoad() {
      const load = new Load(fleet.services.api.origin);
      await load.more(10, 201);
      await fleet.awaitWorking(dependency);
      return load;
    }

    beforeAll(async () => {
      deployment = await deploy(stack.servers);
      deployment.config[dependency].timeoutMs = timing.impatientMs;
      await deployment.save();
    });
    afterAll(() => deployment[Symbol.asyncDispose]());

    it("is outlived when it is down at boot", async () => {
      beginRefusing();
      fleet = await Fleet.start(deployment);
      await using load = new Load(fleet.services.api.origin);
      await expectToOutlive(load);
    });

    it("is outlived when it flaps", async () => {
      await using load = await startLoad();
      const returns = 4;
      beginRefusing();
      for (let flap = 0; flap < returns; flap++) {
        await load.more(10);
        const { attempts } = proxy();
        proxy().restore();
        // By turns it dies during the first handshake, and just after everything has recovered.
        await until("a connection to get through", () => proxy().attempts > attempts);
        if (flap % 2 === 1) await fleet.awaitWorking(dependency);
        proxy().refuse();
      }
      await expectToOutlive(load, returns);
    });

    it("is left with no open socket by processes that close, and then end by themselves", async () => {
      await using load = await startLoad();
      await expectNothingLost(deployment, load);
      expect(proxy().openSockets).toBeGreaterThan(0);
      // A server that never answers the goodbye is the hardest to leave.
      proxy().blackHole();
      expect(await fleet.close()).toEqual({ openSockets: 0, exits: [0, 0, 0] });
    });
  });
}
