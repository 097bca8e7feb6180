import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { createUser, Load, readUser } from "../../apps/demo/drills/load.js";
import { Service } from "../../apps/demo/drills/service.js";
import { until } from "../../apps/demo/src/story/until.js";

describe("demo", () => {
  it("tells its whole story and exits with 0", async () => {
    await using story = new Service("story", []);
    expect(await story.ended(), story.output).toBe(0);
    expect(story.output).toMatch(
      /backing off.*circuit open.*503.*circuit closed.*Welcome, Ada.*connection lost.*Welcome, Grace.*ejected.*none late.*call circuit open.*Welcome, Alan.*got one mail.*└─.*disposed/s,
    );
  });
});

describe("start, on its embedded servers", async () => {
  const folder = await mkdtemp(join(tmpdir(), "switchgear-"));
  const start = (...args: string[]) =>
    new Service("main", [...args, "--data", folder], { PORT: "0" });
  afterAll(() => rm(folder, { recursive: true }));

  it("keeps its users through Ctrl-C and a crash, and its folder from a second process", async () => {
    await using first = await start().started();
    const [, dashboard, token] = /Dashboard +(\S+)#token=(\w+)/.exec(first.output)!;
    expect((await fetch(dashboard!)).headers.get("content-type")).toContain("text/html");
    const headers = { authorization: `Bearer ${token}` };
    expect((await fetch(`${dashboard}registrations`, { headers })).status).toBe(200);
    // An open dashboard must not hold up the exit.
    const events = await fetch(`${dashboard}events`, { headers });

    const id = (await createUser(first.origin)).body.id!;
    await until("a welcome", async () => (await readUser(first.origin, id)).body.welcome);
    await using rival = start();
    expect(await rival.ended()).toBe(1);
    expect(rival.output).toMatch(/Process \d+ is using this database/);
    first.signal("SIGINT");
    expect(await first.ended(), first.output).toBe(0);
    expect(await events.text()).toContain('"state":"closing"');

    await using second = await start().started();
    expect((await readUser(second.origin, id)).body.welcome).not.toBeNull();
    const other = (await createUser(second.origin)).body.id!;
    second.signal("SIGKILL");
    await second.ended();

    await using third = await start().started();
    expect((await readUser(third.origin, other)).status).toBe(200);
  });

  it("lets one of several that start together after a crash have the folder", async () => {
    await using crashed = await start().started();
    const id = (await createUser(crashed.origin)).body.id!;
    crashed.signal("SIGKILL");
    await crashed.ended();

    await using first = start();
    await using second = start("api", "worker", "notifier");
    const outcomes = await Promise.allSettled([first.started(), second.started()]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    const [winner, loser] = first.exit === undefined ? [first, second] : [second, first];
    expect(loser.output).toMatch(/Process \d+ is using this database/);
    await until("a welcome", async () => (await readUser(winner.origin, id)).body.welcome);
  });

  it("mails through separate processes, and loses nothing while they are all dead", async () => {
    const startMailer = (PORT: string) =>
      new Service("main", ["mailer", "--data", folder], { PORT }).started();
    const mailsTo = (id: string, mailers: Service[]) =>
      mailers.flatMap(({ output }) => output.split(`Sent the mail welcome-${id}.`).slice(1)).length;
    await using first = await startMailer("0");
    await using second = await startMailer("0");
    const MAILER_URL = JSON.stringify([first.origin, second.origin]);
    const env = { PORT: "0", MAILER_URL, DEMO_POLICY__MAILER_ATTEMPT_MS: "9000" };
    await using demo = await new Service("main", ["--data", folder], env).started();
    const create = async () => (await createUser(demo.origin)).body.id!;
    const expectOneMail = async (id: string, mailers: Service[]) => {
      await until("a welcome", async () => (await readUser(demo.origin, id)).body.welcome);
      expect(await until("a mail", () => mailsTo(id, mailers))).toBe(1);
    };
    await expectOneMail(await create(), [first, second]);

    first.signal("SIGKILL");
    await first.ended();
    for (let users = 0; users < 5; users++) await expectOneMail(await create(), [second]);

    second.signal("SIGTERM");
    expect(await second.ended()).toBe(0);
    const waiting = [await create(), await create(), await create()];
    await demo.printed("Attempt 5 at a message");
    expect((await readUser(demo.origin, waiting[0]!)).body.welcome).toBeNull();

    await using third = await startMailer(new URL(second.origin).port);
    for (const id of waiting) await expectOneMail(id, [third]);
    expect(demo.output).not.toMatch(/Sent the mail|welcome\.dead/);
  });

  it("replaces both connections under load when the file is edited, with no failed request", async () => {
    await using service = await start().started();
    await using load = new Load(service.origin);
    await load.more(20, 201);
    await writeFile(
      join(folder, "config.yaml"),
      "{ database: { timeoutMs: 30000 }, messaging: { timeoutMs: 30000 }, logger: { level: debug } }",
    );
    await service.printed("Reloaded the configuration. Changed: logger, database, messaging");
    await load.more(20, 201);
    await load.stop();
    expect(load.answers.filter(({ status }) => status !== 200 && status !== 201)).toEqual([]);
    for (const id of load.accepted) {
      await until("a welcome", async () => (await readUser(service.origin, id)).body.welcome);
    }
  });

  it.each([
    ["a lone worker", ["worker"], "Set this, or BROKER_URL."],
    ["an unknown service", ["printer"], 'There is no service called "printer".'],
    ["a missing file", ["--config", join(folder, "absent.yaml")], "absent.yaml"],
  ])("refuses %s with one message", async (_what, args, message) => {
    await using service = start(...args);
    expect(await service.ended()).toBe(1);
    expect(service.output).toContain(message);
    expect(service.output).not.toMatch(/^\s+at /m);
  });
});
