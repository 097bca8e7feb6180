import type { Container, KeyLike, RegistrationInfo } from "@switchgear/core";
import { Hono } from "hono/quick";
import { checkHealth } from "../analysis/health-round.js";
import type { StartupReport } from "../analysis/startup.js";
import { oneOf } from "../formats/one-of.js";
import { drawGraph, findKey, graphFormats } from "../formats/draw.js";
import { formatTable } from "../formats/table.js";
import { formatYaml } from "../formats/yaml.js";
import type { CallsReport } from "../telemetry/call-history.js";
import type { MetricsRegistry } from "../telemetry/metrics.js";
import { isCrossSite, type Authorize } from "./auth.js";
import type { EventFeed } from "./event-feed.js";
import { listRegistrations, withoutSecrets } from "./listing.js";
import { failure, json, refusal, respond } from "./responses.js";

interface Endpoint {
  container: Container;
  authorize: Authorize;
  basePath: string;
  actions: boolean;
  name: string | null;
  healthTimeoutMs: number | undefined;
  feed: EventFeed;
  registry: Promise<MetricsRegistry>;
  startup: () => StartupReport;
  callsOf: (key: string) => CallsReport;
}

const actions = {
  refresh: (container, key) => container.refresh(key),
  invalidate: (container, key) =>
    container.invalidate(key, { reason: new Error("Invalidated through the endpoint.") }),
  open: (container, key) => container.setCircuit(key, "open"),
  close: (container, key) => container.setCircuit(key, "closed"),
} satisfies Record<string, (container: Container, key: KeyLike) => Promise<void> | void>;

export type Action = keyof typeof actions;

export function createRoutes(endpoint: Endpoint): (request: Request) => Promise<Response> {
  const { container, basePath } = endpoint;
  const health = () => checkHealth(container, endpoint.healthTimeoutMs);
  const isStarted = () => container.state === "started";
  const app = new Hono({ strict: false }).basePath(basePath || "/");

  app.get("/", async () => {
    const { html, policy } = await import("../dashboard/page.js");
    return respond("html", html, { headers: { "content-security-policy": policy } });
  });
  app.get("/livez", () => respond("text", "ok\n"));
  app.get("/readyz", async () => {
    // Asked again afterwards, because closing may begin while the checks run.
    const ready = isStarted() && (await health()).status !== "down" && isStarted();
    return ready ? respond("text", "ok\n") : respond("text", "unavailable\n", { status: 503 });
  });

  // Everything below this line needs auth.
  app.use(async ({ req }, next) => {
    // What an auth function throws is not for a caller who has not been admitted.
    const admitted = await endpoint.authorize(req.raw).catch(() => undefined);
    if (admitted) return next();
    if (admitted === undefined) return refusal(500, "AUTH_FAILED", "The auth function threw.");
    return refusal(401, "UNAUTHORIZED", "The credentials are missing or wrong.", {
      "www-authenticate": 'Bearer realm="switchgear"',
    });
  });

  app.get("/registrations", ({ req }) => {
    const report = listRegistrations(container, endpoint, new URL(req.url).searchParams);
    return present(report, report.registrations, req.query("format"));
  });
  const describe = (name: string) => container.select(findKey(container, name)).map(withoutSecrets);
  app.get("/registrations/:key", ({ req }) => {
    const found = describe(req.param("key"));
    return present(found[0], found, req.query("format"));
  });
  app.get("/registrations/:key/calls", ({ req }) => {
    const name = req.param("key");
    if (describe(name)[0]?.policy?.calls) return json(endpoint.callsOf(name));
    const advice = "Give it a policy such as resilient({ calls: true }).";
    return refusal(400, "INVALID_ARGUMENT", `"${name}" has no guard on calls. ${advice}`);
  });
  for (const [action, act] of Object.entries(actions)) {
    app.post(`/registrations/:key/${action}`, async ({ req }) => {
      if (!endpoint.actions) {
        return refusal(403, "FORBIDDEN", "Actions are off. Turn them on with `actions: true`.");
      }
      if (isCrossSite(req.raw)) {
        return refusal(403, "FORBIDDEN", "Actions are not taken for another site.");
      }
      await act(container, findKey(container, req.param("key")));
      return json(describe(req.param("key"))[0]);
    });
  }

  app.get("/graph", async ({ req }) => {
    const format = oneOf("format", req.query("format") ?? "text", graphFormats);
    const drawing = await drawGraph(container, format, req.query("key"));
    return respond(format === "svg" || format === "json" ? format : "text", drawing);
  });
  app.get("/health", async () => {
    const report = await health();
    return json(report, report.status === "down" ? 503 : 200);
  });
  app.get("/startup", () => json(endpoint.startup()));
  app.get("/metrics", async () => {
    const registry = await endpoint.registry;
    const headers = { "content-type": registry.contentType };
    return respond("text", await registry.metrics(), { headers });
  });
  app.get("/events", ({ req }) => {
    // The body of an answer to HEAD is dropped unread, which would keep a client's place for ever.
    const stream = req.method === "HEAD" ? "" : endpoint.feed.open(req.raw.signal);
    return stream === undefined
      ? refusal(503, "LIMIT_EXCEEDED", "Too many clients are following events.", {
          "retry-after": "10",
        })
      : respond("events", stream, { headers: { "x-accel-buffering": "no" } });
  });

  app.notFound(({ req }) =>
    refusal(
      404,
      "NOT_FOUND",
      `There is no route ${req.method} ${new URL(req.url).pathname}. A handler mounted under a prefix needs it as its basePath.`,
    ),
  );
  app.onError(failure);
  return async (request) => app.fetch(request);
}

async function present(data: unknown, rows: RegistrationInfo[], format = "json") {
  switch (oneOf("format", format, ["json", "yaml", "table"])) {
    case "json":
      return json(data);
    case "yaml":
      return respond("yaml", await formatYaml(data));
    case "table":
      return respond("text", formatTable(rows));
  }
}
