import type { Container, KeyLike, RegistrationInfo } from "@switchgear/core";
import { Hono } from "hono/quick";
import { checkHealth } from "../analysis/health-round.js";
import type { StartupReport } from "../analysis/startup.js";
import { oneOf } from "../formats/one-of.js";
import { drawGraph, findKey, graphFormats } from "../formats/draw.js";
import { writeJson } from "../formats/json.js";
import { writeTable } from "../formats/table.js";
import { writeYaml } from "../formats/yaml.js";
import { reportsOf } from "../slicing/reports.js";
import { inSlices } from "../slicing/slices.js";
import type { CallsReport } from "../telemetry/call-history.js";
import { writeMetrics } from "../telemetry/exposition.js";
import type { MetricsRegistry } from "../telemetry/metrics.js";
import { isCrossSite, type Authorize } from "./auth.js";
import type { EventFeed } from "./event-feed.js";
import { listRegistrations, withoutSecrets } from "./listing.js";
import { failure, json, refusal, respond, respondInChunks } from "./responses.js";

interface Endpoint {
  container: Container;
  authorize: Authorize;
  basePath: string;
  actions: boolean;
  name: string | null;
  healthTimeoutMs: number | undefined;
  feed: EventFeed;
  registry: Promise<MetricsRegistry>;
  startup: () => Promise<StartupReport>;
  callsOf: (key: string) => CallsReport;
}

const actions = {
  refresh: (container, key) => container.refresh(key),
  invalidate: (container, key) =>
    container.invalidate(key, {
      reason: new Error("Invalidated through the endpoint."),
      died: false,
    }),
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

  app.get("/registrations", async ({ req }) => {
    const query = new URL(req.url).searchParams;
    const report = await inSlices(listRegistrations(container, endpoint, query));
    return present(report, report.registrations, req.query("format"));
  });
  const describe = async (name: string): Promise<RegistrationInfo> => {
    const [found] = await inSlices(reportsOf(container).select(await findKey(container, name)));
    // It was unregistered meanwhile, which asking again will say.
    return found ? withoutSecrets(found) : describe(name);
  };
  app.get("/registrations/:key", async ({ req }) => {
    const found = await describe(req.param("key"));
    return present(found, [found], req.query("format"));
  });
  app.get("/registrations/:key/calls", async ({ req }) => {
    const name = req.param("key");
    if ((await describe(name)).policy?.calls) return json(endpoint.callsOf(name));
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
      await act(container, await findKey(container, req.param("key")));
      return json(await describe(req.param("key")));
    });
  }

  app.get("/graph", async ({ req }) => {
    const format = oneOf("format", req.query("format") ?? "text", graphFormats);
    const drawing = await drawGraph(container, format, req.query("key"));
    return respondInChunks(format === "svg" || format === "json" ? format : "text", drawing);
  });
  app.get("/health", async () => {
    const report = await health();
    return longJson(report, report.status === "down" ? 503 : 200);
  });
  app.get("/startup", async () => longJson(await endpoint.startup()));
  app.get("/metrics", async () => {
    const registry = await endpoint.registry;
    const headers = { "content-type": registry.contentType };
    return respondInChunks("text", await writeMetrics(registry), { headers });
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

async function longJson(report: object, status = 200): Promise<Response> {
  return respondInChunks("json", await inSlices(writeJson(report)), { status });
}

async function present(data: object, rows: RegistrationInfo[], format = "json") {
  switch (oneOf("format", format, ["json", "yaml", "table"])) {
    case "json":
      return longJson(data);
    case "yaml":
      return respondInChunks("yaml", await writeYaml(data));
    case "table":
      return respondInChunks("text", await inSlices(writeTable(rows)));
  }
}
