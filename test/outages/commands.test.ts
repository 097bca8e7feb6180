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
      /backing off.*circuit open.*503.*circuit closed.*Welcome, Ada.*connection lost.*Welcome, Grace.*└─.*disposed/s,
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
    ["an unknown service", ["mailer"], 'There is no service called "mailer".'],
    ["a missing file", ["--config", join(folder, "absent.yaml")], "absent.yaml"],
  ])("refuses %s with one message", async (_what, args, message) => {
    await using service = start(...args);
    expect(await service.ended()).toBe(1);
    expect(service.output).toContain(message);
    expect(service.output).not.toMatch(/^\s+at /m);
  });
});
