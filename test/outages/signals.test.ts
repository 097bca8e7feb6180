import { describe, expect, it } from "vitest";
import { deploy } from "../../apps/demo/drills/deployment.js";
import { createUser, Load, readUser } from "../../apps/demo/drills/load.js";
import { until } from "../../apps/demo/src/story/until.js";
import { startProxy } from "../../packages/testbed/src/index.js";
import { expectNothingLost, mariadb, postgres, statusesOf } from "./stacks.js";

for (const stack of [postgres, mariadb]) {
  describe.skipIf(stack.missing)(stack.titled(`Processes on ${stack.name}`), () => {
    it("finish the batch of a worker that is killed in the middle of it", async () => {
      await using deployment = await deploy(stack.servers);
      await using victimsBroker = await startProxy(stack.servers.messaging);
      await deployment.save();
      const [api, victim] = await Promise.all([
        deployment.start("main", ["api", "notifier"]),
        deployment.start("main", ["worker"], { BROKER_URL: victimsBroker.url }),
      ]);
      await until(
        "the worker to run",
        async () => (await victim.registration("worker")).initialized,
      );

      // It claims events and then waits for confirmations that never come.
      victimsBroker.blackHole();
      await using load = new Load(api.origin);
      await until("a claimed event", () =>
        deployment.count(
          "outbox join users on payload like concat('%', users.id, '%') where due_at > created_at",
        ),
      );
      victim.signal("SIGKILL");
      expect(await victim.ended()).toBe("SIGKILL");
      expect(await deployment.count("welcomes")).toBe(0);

      const heirs = await Promise.all([1, 2].map(() => deployment.start("main", ["worker"])));
      await load.more(50, 201);
      await expectNothingLost(deployment, load);
      expect(statusesOf(load.answers)).toEqual([200, 201]);
      for (const service of [api, ...heirs]) {
        expect(service).toMatchObject({ exit: undefined, errors: [] });
      }
    });

    it("share an outbox without sending twice, and welcome once if an event does come twice", async () => {
      await using deployment = await deploy(stack.servers);
      // No claim may lapse on a slow machine, because that would send its event again.
      deployment.config.outbox.claimMs = 600_000;
      await deployment.save();
      const [api] = await Promise.all([
        deployment.start("main", ["api", "worker"]),
        deployment.start("main", ["worker"]),
      ]);
      const outboxIsEmpty = async () => (await deployment.count("outbox")) === 0;
      await using load = new Load(api.origin);
      await load.more(100, 201);
      await load.stop();
      await until("the outbox to empty", outboxIsEmpty);
      expect(await deployment.queued()).toBe(load.accepted.length);

      const notifier = await deployment.start("main", ["notifier"]);
      await expectNothingLost(deployment, load);
      const welcomes = () => deployment.database.query("select * from welcomes order by user_id");
      const before = await welcomes();
      await deployment.database.query(
        `insert into outbox select id, 'user.created', concat('{"name":"Again","id":"', id, '"}'), 0 from users`,
      );
      await until("the outbox to empty", outboxIsEmpty);
      await until("the queue to empty", async () => (await deployment.queued()) === 0);
      notifier.signal("SIGTERM");
      expect(await notifier.ended()).toBe(0);
      expect(await welcomes()).toEqual(before);
      await expectNothingLost(deployment, load);
    });

    it("fail no accepted request on SIGTERM", async () => {
      await using deployment = await deploy(stack.servers);
      deployment.config.close.delayMs = 3_000;
      await deployment.save();
      const service = await deployment.start("main", []);
      await using load = new Load(service.origin);
      await load.more(20, 201);

      // From here each insert takes a while, so requests are in flight when the listener closes.
      for (const statement of slowInserts[stack.name]) await deployment.database.query(statement);
      const signalledAt = performance.now();
      service.signal("SIGTERM");
      await service.printed("Closing on SIGTERM");
      expect((await service.inspect("/readyz")).status).toBe(503);
      const late = await createUser(service.origin);
      expect(late.status).toBe(201);
      expect(await service.ended()).toBe(0);
      await load.stop();

      // A connection that the kernel had queued when the listener closed is reset, unread.
      const turnedAway = load.answers.filter(({ status }) => status !== 200 && status !== 201);
      for (const { status, sentAt } of turnedAway) {
        expect(["ECONNREFUSED", "ECONNRESET"]).toContain(status);
        expect(sentAt).toBeGreaterThan(signalledAt + 1_000);
      }
      expect(await deployment.count("users")).toBe(load.accepted.length + 1);
      expect(service.errors).toEqual([]);

      const successor = await deployment.start("main", []);
      await expectNothingLost(deployment, load);
      expect((await readUser(successor.origin, late.body.id!)).body.welcome).toMatchObject({
        message: "Welcome, Zoë 李 🦊!",
      });
    });
  });
}

const slowInserts = {
  postgres: [
    "create function slow() returns trigger language plpgsql as 'begin perform pg_sleep(0.4); return new; end'",
    "create trigger slow before insert on users for each row execute function slow()",
  ],
  mariadb: ["create trigger slow before insert on users for each row set @slept = sleep(0.4)"],
};
