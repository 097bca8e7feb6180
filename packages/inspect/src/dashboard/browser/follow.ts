import type { HealthReport } from "@switchgear/core";
import { remember } from "../../analysis/noteworthy.js";
import type { StartupReport } from "../../analysis/startup.js";
import type { FeedEvent } from "../../endpoint/event-feed.js";
import type { RegistrationsReport } from "../../endpoint/listing.js";
import { fetchJson, readEvents, Unauthorized } from "./client.js";

const POLL_MS = 5000;
const RECONNECT_MS = 2000;
const REQUEST_TIMEOUT_MS = 20_000;

/** All that the page knows of the service. */
export interface Service {
  locked?: boolean;
  offline?: boolean;
  streaming?: boolean;
  report?: RegistrationsReport;
  /** When `report` arrived, by this machine's clock. Countdowns run from here. */
  reportedAt?: number;
  health?: HealthReport;
  startup?: StartupReport;
  /** The newest first. */
  events?: FeedEvent[];
}

/**
 * Keeps `update` told of the service, until `signal` aborts or the credentials are refused. Returns
 * the way to ask the service again now.
 */
export function follow(update: (change: Service) => void, signal: AbortSignal): () => void {
  const refused = new AbortController();
  const ended = AbortSignal.any([signal, refused.signal]);
  const tell = (change: Service) => ended.aborted || update(change);
  const onError = (change: Service) => (error: unknown) => {
    if (!(error instanceof Unauthorized)) return void tell(change);
    tell({ locked: true });
    refused.abort();
  };
  const load = <T>(path: string) =>
    fetchJson<T>(path, {
      signal: AbortSignal.any([ended, AbortSignal.timeout(REQUEST_TIMEOUT_MS)]),
    });

  let startupIsFinal = false;
  const loadReport = throttle(250, onError({ offline: true }), async () => {
    const report = await load<RegistrationsReport>("registrations");
    tell({ report, reportedAt: Date.now(), offline: false, locked: false });
    if (!startupIsFinal) tell({ startup: await load<StartupReport>("startup") });
    startupIsFinal = report.summary.state === "started";
  });
  // Apart from the rest, because a check that hangs holds up its answer.
  const loadHealth = throttle(1000, onError({}), async () => {
    tell({ health: await load<HealthReport>("health") });
  });
  const reload = () => {
    if (ended.aborted || document.hidden) return;
    loadReport();
    loadHealth();
  };

  const poll = setInterval(reload, POLL_MS);
  ended.addEventListener("abort", () => clearInterval(poll));
  document.addEventListener("visibilitychange", reload, { signal: ended });
  void (async () => {
    while (!ended.aborted) {
      // Each stream begins with the recent events, and may be that of a restarted process.
      const history: FeedEvent[] = [];
      startupIsFinal = false;
      reload();
      await readEvents(ended, (batch) => {
        for (const event of batch) remember(history, event);
        tell({ events: [...history].reverse(), streaming: true });
        if (batch.length > 0) reload();
      }).catch(onError({}));
      tell({ streaming: false });
      reload();
      await pause(RECONNECT_MS);
    }
  })();
  return reload;
}

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs `task` one at a time and `gapMs` apart, and always once more after the last request. */
function throttle(gapMs: number, onError: (error: unknown) => void, task: () => Promise<void>) {
  let wanted = false;
  let running = false;
  const drain = async () => {
    running = true;
    while (wanted) {
      wanted = false;
      await task().catch(onError);
      await pause(gapMs);
    }
    running = false;
  };
  return () => {
    wanted = true;
    if (!running) void drain();
  };
}
