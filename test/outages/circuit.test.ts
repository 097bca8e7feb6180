import { describe, expect, it } from "vitest";
import { deploy, timing } from "../../apps/demo/drills/deployment.js";
import { createUser, Load, readUser } from "../../apps/demo/drills/load.js";
import { until } from "../../apps/demo/src/story/until.js";
import { mariadb, postgres, statusesOf } from "./stacks.js";

for (const stack of [postgres, mariadb]) {
  describe.skipIf(stack.missing)(stack.titled(`An open circuit on ${stack.name}`), () => {
    it("answers 503 with Retry-After and dials nothing, however many ask", async () => {
      await using deployment = await deploy(stack.servers);
      const { breaker } = deployment.config.policy;
      breaker.firstTrialMs = breaker.resetTimeoutMs = 600_000;
      await deployment.save();
      const proxy = deployment.proxies.database;
      proxy.refuse();
      const api = await deployment.start("main", ["api"]);

      await Promise.all(Array.from({ length: 50 }, () => createUser(api.origin)));
      expect((await api.registration("database")).policy?.circuit).toBe("open");
      expect(proxy.attempts).toBe(timing.failureThreshold);

      // Any request that dialled now would succeed.
      proxy.restore();
      await using load = new Load(api.origin);
      await load.more(100);
      expect(statusesOf(load.answers)).toEqual([503]);
      expect(proxy.attempts).toBe(timing.failureThreshold);
      for (const { retryAfter } of load.answers) {
        expect(Number(retryAfter)).toBeGreaterThan(450);
        expect(Number(retryAfter)).toBeLessThanOrEqual(600);
      }
    });

    it("closes soon after a short outage, however long its reset time", async () => {
      await using deployment = await deploy(stack.servers);
      deployment.config.policy.breaker.resetTimeoutMs = 600_000;
      await deployment.save();
      const proxy = deployment.proxies.database;
      proxy.refuse();
      const api = await deployment.start("main", ["api"]);
      expect((await createUser(api.origin)).status).toBe(503);
      await api.printed("database has an open circuit.");

      proxy.restore();
      await until("a user to be accepted", async () => (await createUser(api.origin)).body.id);
    });
  });
}

describe.skipIf(postgres.missing)(postgres.titled("The cache"), () => {
  it("serves a welcomed user while the database is down", async () => {
    await using deployment = await deploy(postgres.servers);
    await deployment.save();
    const { origin } = await deployment.start("main", []);
    const id = (await createUser(origin)).body.id!;
    await until("the user to be cached", () => readUser(origin, id).then(deployment.cached));

    deployment.proxies.database.refuse();
    expect((await createUser(origin)).status).toBe(503);
    expect(await readUser(origin, id)).toMatchObject({
      status: 200,
      body: { welcome: { message: "Welcome, Zoë 李 🦊!" } },
    });
  });
});
