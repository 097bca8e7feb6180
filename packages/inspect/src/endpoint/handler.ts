import { checkDuration, checkOptions, SwitchgearError, type Container } from "@switchgear/core";
import { describeStartup, type StartupReport } from "../analysis/startup.js";
import { reportsOf } from "../slicing/reports.js";
import { inSlices } from "../slicing/slices.js";
import { atOnce } from "../slicing/steps.js";
import { CallHistory } from "../telemetry/call-history.js";
import { recordCallsByKey } from "../telemetry/calls-by-key.js";
import { checkRegistry, collectMetrics, type MetricsRegistry } from "../telemetry/metrics.js";
import { createAuthorize, type InspectAuth } from "./auth.js";
import { EventFeed } from "./event-feed.js";

/** A Fetch-API handler. */
export type InspectHandler = (request: Request) => Promise<Response>;

/** Options of {@link createInspectHandler}. */
export interface InspectOptions {
  /** Guards every route but the probes and the dashboard's page, which hold no data. */
  auth: InspectAuth;
  /** The path that the handler is mounted at, such as `/inspect`. Default: the root. */
  basePath?: string | undefined;
  /**
   * Allows `POST /registrations/:key/refresh`, `invalidate`, `open` and `close`. Default `false`.
   * `refresh` builds a key even while `open` holds it, and the key stays held.
   */
  actions?: boolean | undefined;
  /** The service's name, for the dashboard and `switchgear status`. */
  name?: string | undefined;
  /** The application's prom-client registry: it gets the container's metrics, and `/metrics` serves it. */
  registry?: MetricsRegistry | undefined;
  /** How long a health check may take. Default: that of `container.health()`. */
  healthTimeoutMs?: number | undefined;
}

export const inspectOptionNames = [
  "auth",
  "basePath",
  "actions",
  "name",
  "registry",
  "healthTimeoutMs",
];

/**
 * Makes the introspection endpoint of a container: dashboard, registrations, graph, probes, health,
 * metrics and events. Reading it never builds anything. It listens to the container from now on, so
 * make it once, before `start()`.
 *
 * @remarks
 * - Unlike `serveInspect`, it does not check the `Host` header, or where `auth: "none"` can be
 *   reached from.
 * - Probes, scrapes and dashboards that ask at once share one round of health checks.
 * - It records the history of guarded calls, in about 55 kB for each key that has been called. A
 *   key's history goes when it is unregistered, and a key that only a scope has gets none.
 */
export function createInspectHandler(
  container: Container,
  options: InspectOptions,
): InspectHandler {
  checkOptions("createInspectHandler()", options ?? {}, inspectOptionNames);
  return openEndpoint(container, options ?? {}).handler;
}

/** The handler, and the way to detach it from the container. */
export function openEndpoint(container: Container, options: Partial<InspectOptions>) {
  const { actions = false, name = null, registry, healthTimeoutMs } = options;
  if (typeof (container as Partial<Container> | undefined)?.registrations !== "function") {
    refuse("The first argument must be a container, from createContainer().");
  }
  const authorize = createAuthorize(options.auth);
  const basePath = readBasePath(options.basePath ?? "");
  if (typeof actions !== "boolean") refuse("actions must be true or false.");
  if (name !== null && typeof name !== "string") refuse("name must be a string.");
  checkDuration("healthTimeoutMs", healthTimeoutMs);
  if (registry !== undefined) checkRegistry(registry);

  const feed = new EventFeed(container);
  const calls = recordCallsByKey(container, () => new CallHistory());
  const metrics = collectMetrics(container, { registry, healthTimeoutMs, calls });
  const startup = watchStartup(container);

  let routes: Promise<InspectHandler> | undefined;
  const handler: InspectHandler = async (request) => {
    routes ??= import("./routes.js").then(({ createRoutes }) =>
      createRoutes({
        container,
        authorize,
        basePath,
        actions,
        name,
        healthTimeoutMs,
        feed,
        registry: metrics.registry,
        startup: startup.report,
        callsOf: (key) => (calls.byKey.get(key)?.history ?? new CallHistory()).report(),
      }),
    );
    return (await routes)(request);
  };
  const stop = () => {
    feed.stop();
    metrics.stop();
    startup.stop();
    calls.stop();
  };
  return { handler, basePath, stop };
}

/** Keeps the timings of start-up, which later rebuilds would overwrite. */
function watchStartup(container: Container) {
  function* steps() {
    return yield* describeStartup(yield* reportsOf(container).registrations());
  }
  const describe = () => atOnce(steps());
  let kept: StartupReport | undefined = container.state === "started" ? describe() : undefined;
  const stop = container.on(
    (event) => {
      if (event.type === "state") kept = event.state === "started" ? describe() : undefined;
    },
    { routine: false },
  );
  return { report: async () => kept ?? inSlices(steps()), stop };
}

function readBasePath(path: unknown): string {
  if (typeof path !== "string" || !/^(\/(?!\.+(\/|$))[\w.~-]+)*\/?$/.test(path)) {
    refuse('basePath must be a plain path that starts with a slash, such as "/inspect".');
  }
  return path.replace(/\/$/, "");
}

function refuse(message: string): never {
  throw new SwitchgearError("INVALID_ARGUMENT", message);
}
