import type { RunOptions } from "../contract/options.js";
import { invalid } from "../errors/arguments.js";
import { closedError } from "../errors/build-errors.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { outside } from "../model/frames.js";
import { hookOf, steps } from "../model/hooks.js";
import type { Instance } from "../model/instance.js";
import { instancesUnder, onStopping, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { find } from "../registry/lookup.js";
import { reportFailure } from "../teardown/steps.js";
import { deferred, ignore } from "../timing/later.js";
import { close, endOfClosing } from "./close.js";
import { start } from "./start.js";

const running = /* @__PURE__ */ new WeakSet<Scope>();

export async function run(scope: Scope, options: RunOptions = {}): Promise<void> {
  if (scope.state === "closing" || scope.state === "closed") throw closedError();
  if (running.has(scope)) throw invalid("run() is already in progress. Call it once.");
  running.add(scope);
  const { closeTimeoutMs: timeoutMs, ...startOptions } = options;
  let failure: { error: unknown } | undefined;
  // A reset ends the run too, and the container that it opens again must stay open.
  let closing: Promise<void> | undefined;
  const forget = onStopping(scope, () => {
    if (scope.state === "closing") closing = endOfClosing(scope);
  });
  try {
    await start(scope, startOptions);
    await runHooks(scope, options.signal);
  } catch (error) {
    // Being told to stop while starting is an ordinary way to end.
    const starting = scope.state !== "started" && error instanceof SwitchgearError;
    const told = starting && (options.signal?.aborted === true || error.code === "CLOSED");
    if (!told) failure = { error };
  }
  forget();
  try {
    await (closing ?? close(scope, { timeoutMs }));
  } catch (error) {
    failure ??= { error };
  }
  running.delete(scope);
  if (failure !== undefined) throw failure.error;
}

/** Ends when a hook fails, all have returned, the signal aborts or the container closes. */
async function runHooks(scope: Scope, signal: AbortSignal | undefined): Promise<void> {
  if (signal?.aborted || scope.phase !== Phase.Open) return;
  const ended = deferred();
  /** A key stays here while its instance is replaced, so an outage does not end the run. */
  const unfinished = new Map<Id, Instance>();

  const launch = (instance: Instance) => {
    const { activity, registration } = instance;
    const hook = hookOf(instance, "run");
    if (hook === undefined || activity?.state !== "started") return;
    const { id, scope: home, shared } = registration;
    const [controller, returned] = [new AbortController(), deferred()];
    const { signal } = controller;
    const run = { controller, returned: returned.promise, awaitsRefresh: deferred() };
    activity.run = run;
    if (shared) unfinished.set(id, instance);
    const finish = () => {
      const successor = signal.aborted ? find(home, id)?.recipe.options : undefined;
      if (unfinished.get(id) !== instance || (successor?.run ?? successor?.lifecycle)) return;
      unfinished.delete(id);
      if (unfinished.size === 0) ended.resolve();
    };
    const fail = (error: unknown) => {
      if (!signal.aborted || !isAbort(error, signal)) reportFailure(instance, "run", error);
      return signal.aborted ? finish() : ended.reject(error);
    };
    const work = outside(async () => await hook({ signal }));
    void steps
      .mark(work, { instance, name: "run", giveUp: ignore, run })
      .then(finish, fail)
      .then(returned.resolve);
  };

  // During an outage there may be no socket left to keep the process alive.
  const keepAlive = setInterval(() => undefined, 2 ** 30);
  const forget = onStopping(scope, ended.resolve);
  signal?.addEventListener("abort", ended.resolve);
  scope.launch = launch;
  try {
    for (const instance of instancesUnder(scope).reverse()) launch(instance);
    await ended.promise;
  } finally {
    scope.launch = undefined;
    signal?.removeEventListener("abort", ended.resolve);
    forget();
    clearInterval(keepAlive);
  }
}

function isAbort(error: unknown, signal: AbortSignal): boolean {
  return (
    error === signal.reason || (error as { name?: unknown } | undefined)?.name === "AbortError"
  );
}
