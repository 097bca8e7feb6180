import { createContainer, rememberSecrets } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { afterEach, describe, expect, it, vi } from "vitest";
import { parse } from "yaml";
import { awkwardNames } from "../../test/awkward-names.js";
import { endpointOf, gate, largeService, refuse, usersService } from "../../test/services.js";

const jsonOf = async (response: Promise<Response>) => JSON.parse(await (await response).text());
const textOf = async (response: Promise<Response>) => (await response).text();
const reads = [
  ...["/", "/livez", "/readyz", "/health", "/metrics", "/startup", "/registrations/database"],
  ...["json", "yaml", "table"].map((format) => `/registrations?format=${format}`),
  ...["text", "dot", "mermaid", "svg", "json"].map((format) => `/graph?format=${format}`),
];

afterEach(() => vi.useRealTimers());

describe("/registrations", () => {
  it("keeps the shape of its JSON", async () => {
    vi.useFakeTimers({ now: 1000, toFake: ["Date", "performance"] });
    const policy = resilient({ retry: false, breaker: { failureThreshold: 1 } });
    await using container = usersService(refuse, policy);
    await container.tryResolve("users");
    const get = endpointOf(container, { name: "users-api" });

    const { summary, registrations } = await jsonOf(get("/registrations"));

    expect(summary).toEqual({
      name: "users-api",
      state: "idle",
      actions: false,
      total: 4,
      idle: 0,
      building: 0,
      ready: 2,
      failed: 2,
      openCircuits: 1,
    });
    expect(registrations[1]).toMatchInlineSnapshot(`
      {
        "after": [],
        "buildMs": null,
        "buildStartedAt": null,
        "builds": 0,
        "critical": true,
        "dependencies": [
          "config",
        ],
        "dependents": [
          "users",
        ],
        "initialized": false,
        "key": "database",
        "lastError": {
          "at": 1000,
          "code": "CONSTRUCTION_FAILED",
          "key": "database",
          "message": "Cannot build "database": its constructor threw: cannot reach postgres://app:***@db/users?token=***",
        },
        "meta": {},
        "missing": [],
        "mode": "lazy",
        "module": null,
        "optional": [],
        "overridden": false,
        "policy": {
          "circuit": "open",
          "failures": 1,
          "retryAfterMs": 10000,
        },
        "refs": [],
        "site": null,
        "state": "failed",
        "tags": [
          "store",
        ],
      }
    `);
    expect(await jsonOf(get("/registrations/database"))).toEqual(registrations[1]);
    expect(await jsonOf(get("/health"))).toMatchInlineSnapshot(`
      {
        "components": [
          {
            "checkMs": null,
            "critical": true,
            "error": null,
            "key": "config",
            "status": "up",
          },
          {
            "checkMs": null,
            "critical": true,
            "error": {
              "code": "CONSTRUCTION_FAILED",
              "key": "database",
              "message": "Cannot build "database": its constructor threw: cannot reach postgres://app:***@db/users?token=***",
            },
            "key": "database",
            "status": "down",
          },
          {
            "checkMs": null,
            "critical": false,
            "error": null,
            "key": "cache",
            "status": "up",
          },
          {
            "checkMs": null,
            "critical": true,
            "error": {
              "code": "CONSTRUCTION_FAILED",
              "key": "database",
              "message": "Cannot build "database": its constructor threw: cannot reach postgres://app:***@db/users?token=***",
            },
            "key": "users",
            "status": "down",
          },
        ],
        "status": "degraded",
      }
    `);
  });

  it.each([
    ["tag=store", ["database", "cache"]],
    ["state=ready", ["config", "cache"]],
    ["tag=store&state=idle", ["database"]],
    ["state=failed,ready&state=building", ["config", "cache"]],
    ["tag=unknown", []],
  ])("filters by %s", async (query, keys) => {
    const container = usersService();
    container.get("cache");
    const { summary, registrations } = await jsonOf(
      endpointOf(container)(`/registrations?${query}`),
    );
    expect(registrations.map(({ key }) => key)).toEqual(keys);
    expect(summary.total).toBe(4);
  });

  it.each(awkwardNames)("finds the key %j, and says the same in YAML", async (name) => {
    const get = endpointOf(createContainer().registerSingleton(name, 1));
    const path = `/registrations/${encodeURIComponent(name)}`;
    const info = await jsonOf(get(path));
    expect(info.key).toBe(name);
    expect(parse(await textOf(get(`${path}?format=yaml`)), { version: "1.1" })).toEqual(info);
  });

  it("finds a class key by its name", async () => {
    class Mailer {}
    const get = endpointOf(createContainer().registerLazy(Mailer));
    expect(await jsonOf(get("/registrations/Mailer"))).toMatchObject({ key: "Mailer" });
  });

  it("grows in proportion from 1,000 to 10,000 keys", async () => {
    const sizeOf = async (keys: number) =>
      (await textOf(endpointOf(largeService(keys))("/registrations"))).length;
    expect((await sizeOf(10_000)) / (await sizeOf(1000))).toBeCloseTo(10, 1);
  });
});

describe("/graph", () => {
  it("draws one key with its dependencies", async () => {
    const get = endpointOf(usersService());
    expect(await jsonOf(get("/graph?format=json&key=database"))).toEqual({
      nodes: [
        { key: "config", mode: "singleton", state: "ready" },
        { key: "database", mode: "lazy", state: "idle" },
      ],
      edges: [{ from: "database", to: "config", kind: "required" }],
    });
    expect(await textOf(get("/graph?key=database"))).toMatch(/^database.*\n.*config.*\n$/);
  });

  it("refuses an SVG that would hold up the service, but not a part of it", async () => {
    const get = endpointOf(largeService(1000));
    const whole = await get("/graph?format=svg");
    expect([whole.status, await whole.text()]).toEqual([422, expect.stringContaining("DOT")]);
    const part = await get("/graph?format=svg&key=key-00999");
    expect(part.headers.get("content-type")).toContain("image/svg+xml");
  });
});

describe("probes", () => {
  it("is ready only between the end of start and the beginning of close", async () => {
    const [starting, stopping] = [gate(), gate()];
    const hooks = { start: () => starting.opened, stop: () => stopping.opened };
    const container = createContainer().registerEager("server", { create: () => ({}), ...hooks });
    const get = endpointOf(container);
    const probes = async () => [(await get("/livez")).status, (await get("/readyz")).status];

    expect(await probes()).toEqual([200, 503]);
    const started = container.start();
    expect(await probes()).toEqual([200, 503]);
    starting.open();
    await started;
    expect(await probes()).toEqual([200, 200]);
    const closed = container.close();
    expect(await probes()).toEqual([200, 503]);
    stopping.open();
    await closed;
  });

  it.each([
    { critical: true, status: 503, body: "unavailable\n" },
    { critical: false, status: 200, body: "ok\n" },
  ])(
    "gives $status, and no detail, for a failing check with critical: $critical",
    async (expected) => {
      const { critical, status, body } = expected;
      const container = createContainer().registerSingleton("db", {}, { health: refuse, critical });
      await container.start();
      const get = endpointOf(container);
      const ready = await get("/readyz");
      expect([ready.status, await ready.text()]).toEqual([status, body]);
      expect((await get("/health")).status).toBe(status);
      expect((await get("/livez")).status).toBe(200);
    },
  );

  it("is not ready if closing began while its checks ran", async () => {
    const [checking, stopping] = [gate(), gate()];
    const health = vi.fn(() => checking.opened);
    const container = createContainer().registerSingleton(
      "db",
      {},
      { health, stop: () => stopping.opened },
    );
    await container.start();
    const ready = endpointOf(container)("/readyz");
    await vi.waitUntil(() => health.mock.calls.length, 10_000);
    const closed = container.close();
    checking.open();
    expect((await ready).status).toBe(503);
    stopping.open();
    await closed;
  });

  it("shares one round of checks among concurrent requests, and keeps none for later", async () => {
    const checking = gate();
    const health = vi.fn(() => checking.opened);
    const container = createContainer().registerSingleton("db", {}, { health });
    await container.start();
    const get = endpointOf(container);
    await get("/livez");

    const answers = ["/health", "/readyz", "/health"].map((path) => get(path));
    await new Promise(setImmediate);
    checking.open();
    await Promise.all(answers);
    expect(health).toHaveBeenCalledTimes(1);
    await get("/health");
    expect(health).toHaveBeenCalledTimes(2);
  });

  it("gives up on a check after healthTimeoutMs", async () => {
    const container = createContainer().registerSingleton(
      "db",
      {},
      { health: () => gate().opened },
    );
    const report = await jsonOf(endpointOf(container, { healthTimeoutMs: 7 })("/health"));
    expect(report.components[0].error.message).toMatch(/\b7 ?ms/);
  });
});

describe("/startup", () => {
  it("marks the chain that start waited for, and keeps it through later rebuilds", async () => {
    vi.useFakeTimers();
    const taking = (ms: number) => () => new Promise((resolve) => setTimeout(resolve, ms));
    const container = createContainer()
      .registerLazy("secrets", taking(100))
      .registerLazy("postgres", { deps: ["secrets"], create: taking(300) })
      .registerAlias("database", "postgres")
      .registerLazy("cache", taking(350))
      .registerLazy("server", { deps: ["database", "cache"], create: taking(50) });
    const get = endpointOf(container);
    await Promise.all([container.start({ only: "server" }), vi.advanceTimersByTimeAsync(1000)]);
    await Promise.all([container.refresh("postgres"), vi.advanceTimersByTimeAsync(1000)]);

    expect(await jsonOf(get("/startup"))).toEqual({
      totalMs: 450,
      steps: [
        { key: "secrets", offsetMs: 0, durationMs: 100, criticalPath: true },
        { key: "cache", offsetMs: 0, durationMs: 350, criticalPath: false },
        { key: "postgres", offsetMs: 100, durationMs: 300, criticalPath: true },
        { key: "server", offsetMs: 400, durationMs: 50, criticalPath: true },
      ],
    });
  });
});

describe("every read", () => {
  it("builds nothing", async () => {
    const container = usersService();
    await container.start();
    const before = container.registrations();
    const get = endpointOf(container);
    for (const path of reads) expect((await get(path)).status, path).toBe(200);
    expect(container.registrations()).toEqual(before);
  });

  it("holds no instance's value and no secret from an error or meta", async () => {
    const meta = {
      url: "redis://:hunter2@cache",
      login: { password: "abc123", tokens: ["abc123"] },
      graph: { label: "pg://a:hunter2@db" },
      team: "core",
    };
    const container = usersService(refuse).registerSingleton("queue", "instance-value", { meta });
    const get = endpointOf(container);
    await container.tryResolve("users");
    await container.start();
    const everything = (await Promise.all(reads.map((path) => textOf(get(path))))).join();
    expect(everything).toContain("cannot reach postgres://app:");
    expect(everything).toContain('"team":"core"');
    expect(everything).not.toMatch(/instance-value|hunter2|abc123/);
  });

  it("hides the secrets in meta that are numbers, entries, pairs and names", async () => {
    const metaWith = (secret, pin, keys) => ({
      pin,
      vars: [{ name: "API_TOKEN", value: secret }],
      sent: [["Cookie", secret]],
      [`amqp://a:${secret}@mq`]: true,
      apiKeys: keys,
      maxTokens: 5,
    });
    const meta = metaWith("abc", 4321, { abc: "ann" });
    const get = endpointOf(usersService().registerSingleton("queue", 1, { meta }));
    const shown = await jsonOf(get("/registrations/queue"));
    expect(shown.meta).toEqual(metaWith("***", "***", "***"));
  });

  it("holds no known value, and still serves a key that is named like a weak one", async () => {
    rememberSecrets({ tokens: ["Zx9-known", "ledger"] });
    const create = () => Promise.reject(new Error("refused Zx9-known"));
    const container = usersService().registerLazy("ledger", { create, meta: { a: "Zx9-known" } });
    const get = endpointOf(container);
    await container.tryResolve("ledger");
    const answers = await Promise.all([...reads, "/Zx9-known"].map((path) => textOf(get(path))));
    expect(answers.join()).not.toContain("Zx9-known");
    expect(await jsonOf(get("/registrations/ledger"))).toMatchObject({
      key: "ledger",
      lastError: { message: 'Cannot build "ledger": its constructor threw: refused ***' },
    });
  });

  it.each([
    ["/registrations/databse", 404, "NOT_REGISTERED", 'Did you mean "database"?'],
    ["/registrations/%E0%A4%A", 404, "NOT_REGISTERED", "is not registered"],
    ["/graph?key=nothing", 404, "NOT_REGISTERED", '"nothing" is not registered'],
    ["/registrations?format=xml", 400, "INVALID_ARGUMENT", "json, yaml, table"],
    ["/registrations?state=broken", 400, "INVALID_ARGUMENT", "idle, building, ready, failed"],
    ["/graph?format=constructor", 400, "INVALID_ARGUMENT", "text, dot, mermaid, svg"],
    ["/inspect/health", 404, "NOT_FOUND", "basePath"],
  ])("explains what is wrong with %s", async (path, status, code, advice) => {
    const response = await endpointOf(usersService())(path);
    expect(response.status).toBe(status);
    expect(await response.json()).toMatchObject({
      error: { code, message: expect.stringContaining(advice) },
    });
  });
});
