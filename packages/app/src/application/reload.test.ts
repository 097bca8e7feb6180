import { rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { defineModule, key } from "@switchgear/core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { folder } from "../../test/folder.js";
import { recordingLogger } from "../../test/recording-logger.js";
import { createApp, type AppOptions } from "../index.js";

const Database = key<{ url: string; open: boolean }>("database");
const Broker = key<{ url: string; open: boolean }>("broker");
const Users = key<{ database: { url: string; open: boolean } }>("users");
const sections = { database: key<string>("database_url"), broker: key<string>("broker_url") };

const connections = defineModule("connections", (registry) => {
  for (const [connection, settings] of [
    [Database, sections.database],
    [Broker, sections.broker],
  ] as const) {
    registry.registerEager(connection, {
      deps: [settings],
      async create(url, { signal }) {
        await pause(url === "hangs" ? 600_000 : 0, null, { signal });
        if (url === "down") throw new Error("refused");
        return { url, open: true };
      },
      dispose: (it) => (it.open = false),
    });
  }
  registry.registerLazy(Users, { deps: [Database], create: (database) => ({ database }) });
});

const yaml = (database: string, broker = "b1") => `database: ${database}\nbroker: ${broker}\n`;

async function started(
  reload: AppOptions["reload"] = {},
  files = folder({ "c.yaml": yaml("d1") }),
) {
  const logger = recordingLogger();
  const app = await createApp({
    files: [files.path("c.yaml"), { path: files.path("local/c.yaml"), optional: true }],
    processEnv: {},
    schema: z.object({ database: z.string(), broker: z.string(), role: z.string().optional() }),
    sections,
    modules: [connections],
    logger,
    reload,
  });
  onTestFinished(app.close);
  await app.start();
  const { container } = app;
  const becomes = (url: string) =>
    vi.waitFor(() => expect(container.get(Database).url).toBe(url), {
      timeout: 10_000,
      interval: 5,
    });
  return { app, container, files, logger, becomes };
}

describe("reload", () => {
  it("refreshes what depends on a changed section, and nothing else", async () => {
    const { app, container, files } = await started();
    const [users, broker] = [container.get(Users), container.get(Broker)];
    files.write("c.yaml", yaml("d2"));

    expect(await app.reload()).toEqual({ changed: ["database"] });
    expect(app.config.database).toBe("d2");
    expect(container.get(Users).database.url).toBe("d2");
    expect(container.get(Broker)).toBe(broker);
    await vi.waitFor(() => expect(users.database.open).toBe(false));
  });

  it("rebuilds nothing for a change of comments or order", async () => {
    const { app, files } = await started();
    files.write("c.yaml", "# note\nbroker: b1\ndatabase: 'd1'");
    expect(await app.reload()).toEqual({ changed: [] });
  });

  it.each([
    ["a syntax error", "database: [", /Not valid YAML/],
    ["an invalid setting", yaml("d2", "5"), /broker \(.*c.yaml:2\)/],
    ["one rebuild of two that fails", yaml("d2", "down"), /refused/],
    ["a rebuild that hangs", yaml("d2", "hangs"), /more than 400 ms/],
  ])("changes nothing after %s, says why, and takes the next edit", async (_, content, why) => {
    const { app, container, files, logger } = await started({
      timeoutMs: content.includes("hangs") ? 400 : 60_000,
    });
    const database = container.get(Database);
    files.write("c.yaml", content);

    await expect(app.reload()).rejects.toThrow(why);
    expect(logger.lines).toEqual([expect.stringMatching(why)]);
    expect(app.config).toEqual({ database: "d1", broker: "b1" });
    expect(container.get(Database)).toBe(database);
    expect(database.open).toBe(true);

    await container.invalidate(sections.database);
    expect(container.get(Database).url).toBe("d1");

    files.write("c.yaml", yaml("d3"));
    expect(await app.reload()).toEqual({ changed: ["database"] });
  });

  it("rebuilds nothing because a component has filled in its settings", async () => {
    await using app = await createApp({
      defaults: { db: {} },
      processEnv: {},
      sections: { db: "db" },
    });
    app.container.get("db").port = 5432;
    expect(await app.reload()).toEqual({ changed: [] });
  });

  it("refuses a file that has lost a section, even with no schema", async () => {
    const files = folder({ "c.yaml": yaml("d1") });
    const logger = recordingLogger();
    await using app = await createApp({ files: [files.path("c.yaml")], sections, logger });
    files.write("c.yaml", "broker: b1");
    await expect(app.reload()).rejects.toThrow("database (not set)");
    expect(app.container.get(sections.database)).toBe("d1");
  });

  it("tries the new values at once on a component that is down, and says that it is", async () => {
    const { app, container, files, logger, becomes } = await started();
    files.write("c.yaml", yaml("d2"));
    const refusing = vi.fn((database) => database).mockRejectedValueOnce(new Error("refused"));
    container.decorate(Database, { wrap: refusing });
    await vi.waitFor(() => expect(container.select(Database)).toMatchObject([{ state: "failed" }]));

    await app.reload();
    expect(logger.lines).toContainEqual(expect.stringContaining("warn: database was down"));
    expect(container.select(Database)).toMatchObject([{ state: "building" }]);
    await becomes("d2");
  });

  it("fails no work that is in flight or arrives meanwhile", async () => {
    const { app, container, files } = await started();
    const seen = new Set<string>();
    const work = async () => {
      while (!seen.has("d5")) {
        await container.use(Users, async ({ database }) => {
          await new Promise(setImmediate);
          seen.add(database.open ? database.url : "closed");
        });
      }
    };
    const load = Promise.all(Array.from({ length: 10 }, work));
    for (const url of ["d2", "d3", "d4", "d5"]) {
      files.write("c.yaml", yaml(url));
      await app.reload();
    }
    await load;
    expect(seen).not.toContain("closed");
  });

  it("takes turns", async () => {
    const { app, files } = await started();
    files.write("c.yaml", yaml("d2"));
    expect(await Promise.all([app.reload(), app.reload()])).toEqual([
      { changed: ["database"] },
      { changed: [] },
    ]);
  });

  it("warns of a changed section that no key holds", async () => {
    const { app, files, logger } = await started();
    files.write("c.yaml", `${yaml("d1")}role: worker`);
    await app.reload();
    expect(app.config.role).toBe("worker");
    expect(logger.lines).toContainEqual(expect.stringMatching(/^warn: No key holds role.*restart/));
  });

  it("sees a change that the schema hides in a private field", async () => {
    class Secret {
      #text;
      constructor(text: string) {
        this.#text = text;
      }
      reveal = Secret.reveal;
      static reveal(this: Secret) {
        return this.#text;
      }
    }
    const processEnv = { APP_TOKEN: "old" };
    const schema = z.object({ token: z.string().transform((text) => new Secret(text)) });
    const Token = key<Secret>("token");
    await using app = await createApp({
      processEnv,
      schema,
      sections: { token: Token },
      logger: recordingLogger(),
    });
    app.container.get(Token);
    processEnv.APP_TOKEN = "new";
    await app.reload();
    expect(app.container.get(Token).reveal()).toBe("new");
  });
});

describe("watching", () => {
  const watch = { watch: true, intervalMs: 10 };

  it("follows a write in place and each rename", async () => {
    const { files, becomes } = await started(watch);
    files.write("c.yaml", yaml("d2"));
    await becomes("d2");
    for (const url of ["d3", "d4"]) {
      files.replace("c.yaml", yaml(url));
      await becomes(url);
    }
  });

  it("follows the symbolic link that Kubernetes swaps", async () => {
    const files = folder();
    files.project({ "c.yaml": yaml("d1") });
    const { becomes } = await started(watch, files);
    for (const version of [2, 3]) {
      files.project({ "c.yaml": yaml(`d${version}`) });
      await becomes(`d${version}`);
    }
  });

  it("follows an optional file as it comes and goes", async () => {
    const { files, becomes } = await started(watch);
    files.replace("local/c.yaml", "database: local");
    await becomes("local");
    rmSync(files.path("local"), { recursive: true });
    await becomes("d1");
  });

  it("reports a broken edit once, and goes on watching", async () => {
    const { files, logger, becomes } = await started(watch);
    files.replace("c.yaml", "database: [");
    await vi.waitFor(() => expect(logger.lines).not.toEqual([]), { timeout: 10_000 });
    files.replace("c.yaml", yaml("d2"));
    await becomes("d2");
    expect(logger.lines.filter((line) => line.startsWith("error"))).toHaveLength(1);
  });

  it("follows the file that a variable gives, as it is swapped, lost and named anew", async () => {
    const [secret, files] = [folder(), folder()];
    secret.project({ token: "t1\n" });
    files.write(".env", `APP_TOKEN_FILE=${secret.path("token")}`);
    const logger = recordingLogger();
    await using app = await createApp({
      files: [files.path(".env")],
      env: { fromFiles: true },
      processEnv: {},
      reload: watch,
      logger,
    });
    await app.start();
    const eventually = (check: () => void) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

    secret.project({ token: "t2\n" });
    await eventually(() => expect(app.config.token).toBe("t2"));

    files.replace(".env", `APP_TOKEN_FILE=${files.path("token")}`);
    await eventually(() => expect(logger.lines.at(-1)).toMatch(/APP_TOKEN_FILE.*No file/));
    expect(app.config.token).toBe("t2");

    files.replace("token", "t3");
    await eventually(() => expect(app.config.token).toBe("t3"));
  });

  it("does not lose an edit made between loading and starting", async () => {
    const files = folder({ "c.yaml": "a: 1" });
    await using app = await createApp({
      files: [files.path("c.yaml")],
      reload: watch,
      logger: recordingLogger(),
    });
    files.replace("c.yaml", "a: 2");
    await app.start();
    await vi.waitFor(() => expect(app.config.a).toBe(2), { timeout: 10_000 });
  });
});
