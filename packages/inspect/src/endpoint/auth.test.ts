import { redact } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { endpointOf, refuse, usersService } from "../../test/services.js";
import { shop } from "../../test/shop.js";
import { createInspectHandler } from "../index.js";

const guarded = [
  "/registrations",
  "/registrations/users",
  "/graph",
  "/health",
  "/startup",
  "/metrics",
  "/events",
  "/nothing",
];

it("hides the endpoint's token wherever it turns up", () => {
  endpointOf(usersService(), { auth: { token: "Endpoint-T0ken" } });
  expect(redact("sent Endpoint-T0ken")).toBe("sent ***");
});

describe("options", () => {
  it.each([
    [undefined, "auth is required"],
    [{}, "auth is required"],
    [{ auth: "secret" }, "auth is required"],
    [{ auth: { token: undefined } }, "is the variable set?"],
    [{ auth: { token: "" } }, "is the variable set?"],
    [{ auth: { token: "secret\n" } }, "trim it"],
    [{ auth: { tokn: "secret" } }, '"token"'],
    [{ auth: "none", basepath: "/x" }, '"basePath"'],
    [{ auth: "none", basePath: "inspect" }, "starts with a slash"],
    [{ auth: "none", basePath: "/inspect/*" }, "plain path"],
    [{ auth: "none", actions: "false" }, "true or false"],
    [{ auth: "none", registry: {} }, "prom-client"],
    [{ auth: "none", healthTimeoutMs: -1 }, "healthTimeoutMs"],
  ])("refuses %j", (options, advice) => {
    const create = () => createInspectHandler(usersService(), options as never);
    expect(create).toThrow(advice);
    expect(create).not.toThrow("secret");
  });
});

describe("a token", () => {
  const container = usersService().registerSingleton("invoices", 1);
  const get = endpointOf(container, { auth: { token: "s3cret" }, actions: true });

  it("guards everything but the probes and the page", async () => {
    for (const path of guarded) expect((await get(path)).status, path).toBe(401);
    expect((await get("/registrations/users/refresh", { method: "POST" })).status).toBe(401);
    expect((await get("/livez")).status).toBe(200);
    expect((await get("/readyz")).status).toBe(503);
    const page = await get("/");
    expect(page.status).toBe(200);
    expect(await page.text()).not.toMatch(/s3cret|invoices/);
  });

  it.each([
    ["Bearer s3cret", 200],
    ["bearer s3cret", 200],
    ["Bearer s3cre", 401],
    ["Bearer s3cretx", 401],
    ["Bearer ", 401],
    ["Basic s3cret", 401],
    ["s3cret", 401],
  ])("answers %j with %i", async (authorization, status) => {
    expect((await get("/health", { headers: { authorization } })).status).toBe(status);
  });
});

describe("a function", () => {
  it("is given the request, and may be asynchronous", async () => {
    const get = endpointOf(usersService(), { auth: async ({ headers }) => headers.has("x-staff") });
    expect((await get("/health", { headers: { "x-staff": "1" } })).status).toBe(200);
    expect((await get("/health")).status).toBe(401);
  });

  it("admits by true alone", async () => {
    const get = endpointOf(usersService(), { auth: (() => new Response("no")) as never });
    expect((await get("/health")).status).toBe(401);
  });

  it("admits nobody, and tells them nothing, when it throws", async () => {
    const response = await endpointOf(usersService(), { auth: refuse })("/health");
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain("postgres");
  });
});

describe("actions", () => {
  async function running(actions: boolean) {
    const create = vi.fn(() => ({}));
    const container = usersService(create);
    await container.resolve("users");
    const get = endpointOf(container, { actions });
    const post = (action: string, headers = {}) =>
      get(`/registrations/database/${action}`, { method: "POST", headers });
    return { container, create, get, post };
  }

  it("are off unless asked for", async () => {
    const { create, post } = await running(false);
    expect((await post("refresh")).status).toBe(403);
    expect(create).toHaveBeenCalledTimes(1);
  });

  it("refresh and invalidate a key, and answer with its registration", async () => {
    const { container, post } = await running(true);
    expect(await (await post("refresh")).json()).toMatchObject({ key: "database", builds: 2 });
    expect(await (await post("invalidate")).json()).toMatchObject({ state: "idle" });
    expect(container.peek("users")).toBeUndefined();
  });

  it("report a failed refresh, which keeps the old instance", async () => {
    const { container, create, post } = await running(true);
    const before = container.peek("database");
    create.mockImplementation(refuse);
    const response = await post("refresh");
    expect(response.status).toBe(500);
    expect(await response.text()).toMatch(/CONSTRUCTION_FAILED.*cannot reach(?!.*hunter2)/);
    expect(container.peek("database")).toBe(before);
  });

  it("hold a key's circuits open and close them, under the same guards", async () => {
    const container = shop();
    const post = (path: string, { actions = true, headers = {}, auth = "none" } = {}) =>
      endpointOf(container, { actions, auth })(`/registrations/${path}`, {
        method: "POST",
        headers,
      });
    for (const path of ["payments/open", "payments/close"]) {
      expect((await post(path, { actions: false })).status).toBe(403);
      expect((await post(path, { headers: { origin: "null" } })).status).toBe(403);
      expect((await post(path, { auth: { token: "s3cret" } })).status).toBe(401);
    }
    expect(await container.call("payments", () => "paid")).toBe("paid");

    expect(await (await post("payments/open")).json()).toMatchObject({
      policy: { held: true, circuit: "open", calls: { circuit: "open" } },
    });
    await expect(container.call("payments", () => "paid")).rejects.toThrow("held open");
    expect((await post("payments/close")).status).toBe(200);
    expect(await container.call("payments", () => "paid")).toBe("paid");
  });

  it.each(["open", "close"])("explain that %s needs a key with a circuit", async (action) => {
    const response = await (await running(true)).post(action);
    expect(response.status).toBe(400);
    expect((await response.json()).error.message).toContain('"database" has no circuit');
  });

  it("are only the known ones, and only by POST", async () => {
    const { container, get, post } = await running(true);
    expect((await get("/registrations/database/invalidate")).status).toBe(404);
    expect((await post("refreshing")).status).toBe(404);
    expect((await post("un-invalidate")).status).toBe(404);
    expect(container.peek("users")).toBeDefined();
  });

  it.each([
    [{ "sec-fetch-site": "cross-site" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ origin: "http://service:8080" }, 403],
    [{ origin: "null" }, 403],
    [{ origin: "https://service" }, 200],
    [{ "sec-fetch-site": "same-origin", origin: "https://in-front-of-a-proxy" }, 200],
  ])("answer %j with %i", async (headers, status) => {
    const { create, post } = await running(true);
    expect((await post("refresh", headers)).status).toBe(status);
    expect(create).toHaveBeenCalledTimes(status === 200 ? 2 : 1);
  });
});
