import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { build } from "esbuild";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { refuse, usersService } from "../../test/services.js";
import { partlyFailingShop, shards } from "../../test/shards.js";
import { pay, shop } from "../../test/shop.js";
import { inlineDashboard } from "../dashboard/bundle.js";
import { serveInspect } from "../index.js";

const inPackage = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const wiring = {
  "good.mjs": `console.log("noise"); setInterval(() => {}, 1000);
    export const container = createContainer().registerSingleton("config", 1)
      .registerLazy("database", { deps: ["config"], create: () => process.exit(9) });`,
  "bad.mjs": `export default defineModule("app", (registry) => registry
    .registerEager("database", () => process.exit(9))
    .registerLazy("users", { deps: ["databse"], create() {} })
    .registerLazy("a", { deps: ["a"], create() {} }));`,
  "several.mjs": `export const a = defineModule("a", (r) => r.registerSingleton("x", 1));
    export const b = defineModule("b", (r) => r.registerSingleton("x", 2));
    export const both = [a, b];`,
  "misspelt.mjs": `export default createContainer().registerSingleton("database", 1)
    .decorate("databse", { wrap: String });`,
  "awkward.mjs": String.raw`export default createContainer()
    .registerLazy("a\n  path: b", { deps: ["c\nCYCLE: \x1b[2J\u202e"], create() {} })
    .decorate("d\n- e", { wrap: String });`,
  "none.mjs": "export const port = 80;",
  "throws.mjs": 'throw new Error("no postgres://app:hunter2@db \\u001b[2J");',
  "waits.mjs": "await new Promise(() => {});",
};

let folder: string;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "switchgear-cli-"));
  await symlink(inPackage("node_modules"), join(folder, "node_modules"), "junction");
  await writeFile(join(folder, "package.json"), '{ "type": "module" }');
  // Without splitting, so that the command and the wiring files have a copy of core each.
  await build({
    entryPoints: {
      cli: inPackage("src/cli/main.ts"),
      core: inPackage("../core/src/index.ts"),
      inspect: inPackage("src/index.ts"),
    },
    outdir: folder,
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["prom-client", "yaml", "@opentelemetry/api"],
    plugins: [inlineDashboard],
  });
  for (const [name, source] of Object.entries(wiring)) {
    await writeFile(
      join(folder, name),
      `import { createContainer, defineModule } from "./core.js";\n${source}`,
    );
  }
});
afterAll(() => rm(folder, { recursive: true }));
afterEach(() => vi.useRealTimers());

function node(args: string[], token = "s3cret") {
  const options = {
    cwd: folder,
    env: { ...process.env, NODE_ENV: "production", SWITCHGEAR_TOKEN: token },
  };
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    ),
  );
}
const switchgear = (line: string, token?: string) =>
  node(["cli.js", ...line.split(" ").filter(Boolean)], token);
const serve = (container = usersService(), name?: string) =>
  serveInspect(container, { auth: { token: "s3cret" }, name });

describe("check", () => {
  it("passes a sound container, builds nothing, and exits though the file left a timer", async () => {
    expect(await switchgear("check good.mjs")).toEqual({
      code: 0,
      stdout: "good.mjs: 2 registrations, no problems\n",
      stderr: "noise\n",
    });
  });

  it("spells out the line breaks and controls in keys, and keeps its own layout", async () => {
    const [user, missing] = [String.raw`a\n  path: b`, String.raw`c\nCYCLE: \u001b[2J\u202e`];
    const advice = "is not registered. Register it, or load the module that does.";
    expect((await switchgear("check awkward.mjs")).stdout.split("\n")).toEqual([
      "awkward.mjs: 1 problem, 1 warning",
      "",
      `NOT_REGISTERED: Cannot build "${user}": "${missing}" ${advice}`,
      `  path: ${user} → ${missing}`,
      "",
      String.raw`Warning: A decorator wraps nothing: "d\n- e" ${advice}`,
      "",
    ]);
    const { problems } = JSON.parse((await switchgear("check awkward.mjs --json")).stdout);
    expect(problems[0].key).toBe("c\nCYCLE: \x1b[2J\u202e");
  });

  it.each([
    [["check", "no\nfile"]],
    [["graph", "awkward.mjs", "--key", "no\n  key"]],
    [["graph", "awkward.mjs", "--format", "no\nformat"]],
    [["status", "no\nurl"]],
    [["no\ncommand"]],
  ])("keeps the refusal of %j on one line", async (args) => {
    expect((await node(["cli.js", ...args])).stderr).toMatch(/^switchgear: .*no\\n.*\n$/);
  });

  it("warns of a decorator on a key that is not registered, and still passes", async () => {
    const message = `A decorator wraps nothing: "databse" is not registered. Did you mean "database"?`;
    expect(await switchgear("check misspelt.mjs")).toMatchObject({
      code: 0,
      stdout: `misspelt.mjs: 1 registration, no problems, 1 warning\n\nWarning: ${message}\n`,
    });
    const { stdout } = await switchgear("check misspelt.mjs --json");
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, warnings: [{ key: "databse", message }] });
  });

  it("lists every problem of a module, in JSON that keeps its shape", async () => {
    const { code, stdout } = await switchgear("check bad.mjs --json");
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      ok: false,
      registrations: 3,
      problems: [
        { code: "CYCLE", key: "a", path: ["a", "a"], message: expect.any(String) },
        {
          code: "NOT_REGISTERED",
          key: "databse",
          path: ["users", "databse"],
          message: expect.stringContaining('Did you mean "database"?'),
        },
      ],
    });
  });

  it("takes the export it is told to, and reports a duplicate as a problem", async () => {
    expect(await switchgear("check several.mjs --export both")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^several.mjs: 1 problem\n\nDUPLICATE: /),
    });
  });
});

describe("graph", () => {
  it("prints a file's graph as JSON that keeps its shape", async () => {
    expect(JSON.parse((await switchgear("graph good.mjs --json")).stdout)).toEqual({
      nodes: [
        { key: "config", mode: "singleton", state: "ready" },
        { key: "database", mode: "lazy", state: "idle" },
      ],
      edges: [{ from: "database", to: "config", kind: "required" }],
    });
  });

  it("draws a part of a running service", async () => {
    await using server = await serve();
    const { code, stdout } = await switchgear(`graph ${server.url} --format mermaid --key cache`);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/^flowchart LR\n {2}n0\["cache.*\n {2}style.*\n$/),
    ]);
  });
});

describe("status", () => {
  it("names an open call circuit with its cause, and a key that is held, until they close", async () => {
    vi.useFakeTimers({ toFake: ["Date", "performance"] });
    await using container = shop();
    await pay(container, 2);
    container.setCircuit("mailer", "open");
    await using server = await serve(container);
    const line = `status ${server.url}`;

    const [table, json] = await Promise.all([switchgear(line), switchgear(`${line} --json`)]);
    const cause = "cannot reach postgres://app:***@db/users?token=***";
    expect(table.stdout).toContain(
      `payments: ${cause} (1 affected, call circuit open, next trial in 2 min)\n`,
    );
    expect(table.stdout).toContain("mailer: held open\n");
    expect(JSON.parse(json.stdout).services[0].incidents).toMatchObject([
      { message: cause, circuit: "closed", callCircuit: "open", callRetryAfterMs: 120_000 },
      { key: "mailer", message: null, circuit: "open", callCircuit: null, held: true },
    ]);

    for (const key of ["payments", "mailer"]) container.setCircuit(key, "closed");
    expect((await switchgear(line)).stdout).toMatch(/ up .* -\n$/);
  });

  it("says that a key with open partitions is partly failing, which only --strict fails", async () => {
    vi.useFakeTimers({ toFake: ["Date", "performance"] });
    await using container = await partlyFailingShop("a\n\u202e", null, ...shards(3));
    await using server = await serve(container);
    const line = `status ${server.url}`;

    const [table, json] = await Promise.all([
      switchgear(line),
      switchgear(`${line} --json --strict`),
    ]);
    expect([table.code, json.code]).toEqual([0, 1]);
    expect(table.stdout).toMatch(/ degraded .* payments: cannot reach postgres:\/\/app:\*\*\*@/);
    expect(table.stdout).toContain(
      String.raw`(partly failing, 5 open partitions: "a\n\u202e", (calls with no partition), "shard-0" and 2 more, next trial in 2 min)`,
    );
    const { partitions } = container.select("payments")[0].policy.calls;
    expect(JSON.parse(json.stdout).services[0].incidents).toMatchObject([
      { key: "payments", affected: [], callCircuit: "closed", partial: true, partitions },
    ]);
  });

  it("shows several services in one table, and in JSON that keeps its shape", async () => {
    vi.useFakeTimers({ toFake: ["Date", "performance"] });
    const policy = resilient({
      retry: false,
      breaker: { failureThreshold: 1, resetTimeoutMs: 120_000 },
    });
    await using troubled = usersService(refuse, policy);
    await troubled.start();
    await troubled.tryResolve("users");
    await using users = await serve(troubled, "users");
    await using mail = await serve(
      createContainer().registerSingleton("smtp", {}),
      "mail\u001b[2J",
    );
    const gone = await serve();
    await gone.close();
    const line = `status ${users.url} ${mail.url} ${gone.url}`;
    const withoutPorts = (text: string) => text.replace(/(127\.0\.0\.1):\d+/g, "$1:00000");

    const [table, json] = await Promise.all([switchgear(line), switchgear(`${line} --json`)]);
    expect([table.code, json.code]).toEqual([1, 1]);
    expect(withoutPorts(table.stdout)).toMatchInlineSnapshot(`
      "SERVICE                          STATUS       STATE    READY  PROBLEM
      users (127.0.0.1:00000)          degraded     started  2/4    database: cannot reach postgres://app:***@db/users?token=*** (1 affected, circuit open, next try in 2 min)
      mail\\u001b[2J (127.0.0.1:00000)  up           idle     1/1    -
      http://127.0.0.1:00000/          unreachable  -        -      connect ECONNREFUSED 127.0.0.1:00000.
      "
    `);
    expect(withoutPorts(json.stdout)).toMatchInlineSnapshot(`
      "{
        "ok": false,
        "services": [
          {
            "url": "http://127.0.0.1:00000/",
            "name": "users",
            "status": "degraded",
            "state": "started",
            "total": 4,
            "ready": 2,
            "incidents": [
              {
                "key": "database",
                "message": "Cannot build \\"database\\": its constructor threw: cannot reach postgres://app:***@db/users?token=***",
                "affected": [
                  "users"
                ],
                "circuit": "open",
                "retryAfterMs": 120000,
                "callCircuit": null,
                "callRetryAfterMs": null,
                "held": false,
                "partial": false,
                "partitions": []
              }
            ],
            "error": null
          },
          {
            "url": "http://127.0.0.1:00000/",
            "name": "mail\\u001b[2J",
            "status": "up",
            "state": "idle",
            "total": 1,
            "ready": 1,
            "incidents": [],
            "error": null
          },
          {
            "url": "http://127.0.0.1:00000/",
            "name": null,
            "status": "unreachable",
            "state": null,
            "total": null,
            "ready": null,
            "incidents": [],
            "error": "connect ECONNREFUSED 127.0.0.1:00000."
          }
        ]
      }
      "
    `);
  });

  it("passes a degraded service unless it is strict", async () => {
    await using server = await serve(
      createContainer().registerSingleton("cache", {}, { health: refuse, critical: false }),
    );
    const runs = ["", "--strict"].map((flag) => switchgear(`status ${server.url} ${flag}`));
    expect(await Promise.all(runs)).toMatchObject([{ code: 0 }, { code: 1 }]);
  });

  it("fails for a service that is down, or that refuses the token", async () => {
    await using server = await serve(
      createContainer().registerSingleton("db", {}, { health: refuse }),
    );
    expect(await switchgear(`status ${server.url}`)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/ down .* db: cannot reach/),
    });
    expect(await switchgear(`status ${server.url}`, "wrong")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/unauthorized .* SWITCHGEAR_TOKEN was refused/),
    });
  });

  it("gives a row to what hangs, redirects or is something else", async () => {
    const server = createServer(({ url }, response) => {
      if (url?.startsWith("/moved")) response.writeHead(302, { location: "/other/" }).end();
      if (url?.startsWith("/other")) response.end("null");
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const [answered, hung] = await Promise.all([
      switchgear(`status ${url}/moved ${url}/other`),
      switchgear(`status ${url}/hangs --timeout 50`),
    ]);
    server.close().closeAllConnections();
    expect(answered.stdout).toMatch(
      /unreachable .* HTTP 302.*\n.* unreachable .* not from a Switchgear/,
    );
    expect(hung.stdout).toMatch(/unreachable .* No answer in 50 ms/);
  });
});

describe.concurrent("the command line", () => {
  it("has help", async () => {
    expect(await switchgear("--help")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Exit codes:"),
    });
  });

  it("answers in JSON about a module that never finishes loading", async () => {
    const { code, stdout } = await switchgear("check waits.mjs --json");
    expect([code, JSON.parse(stdout).error.message]).toEqual([2, expect.stringContaining("never")]);
  });

  it.each([
    ["", "Name a command"],
    ["chek x", "check, graph, status"],
    ["check good.mjs --strict", "check has no option --strict"],
    ["check good.mjs --jsno", "Unknown option '--jsno'"],
    ["check missing.mjs", "There is no file missing.mjs"],
    ["check none.mjs", "exports no container or module"],
    ["check several.mjs", "--export. It can be: a, b, both"],
    ["check throws.mjs", "Cannot import throws.mjs: no postgres://app:"],
    ["check waits.mjs", "never finished"],
    ["graph good.mjs --key databse", 'Did you mean "database"?'],
    ["status localhost:80", "starts with http://"],
    ["status app:hunter2@localhost", "starts with http://"],
    ["status http://app:hunter2@localhost", "SWITCHGEAR_TOKEN"],
    ["status http://localhost --timeout 5s", "milliseconds"],
  ])("exits with 2 and a reason for %j", async (line, reason) => {
    const { code, stdout, stderr } = await switchgear(line);
    expect({ code, stdout, stderr }).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
    expect(stderr).not.toContain("hunter2");
    expect(stderr).not.toContain("\u001b");
  });

  it("reports its own failure as JSON too", async () => {
    expect(JSON.parse((await switchgear("check missing.mjs --json")).stdout)).toEqual({
      error: { code: null, key: null, message: "There is no file missing.mjs." },
    });
  });
});

it("has the dashboard inside it once it is built", async () => {
  const script = `import { createContainer } from "./core.js";
    import { createInspectHandler } from "./inspect.js";
    const handler = createInspectHandler(createContainer(), { auth: "none" });
    console.log(await (await handler(new Request("http://service/"))).text());`;
  expect((await node(["--input-type=module", "--eval", script])).stdout).toContain(
    "Nothing is down.",
  );
});
