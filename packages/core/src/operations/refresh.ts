/** Lets refreshes take turns, and starts one over when what it built on is retired under it. */
import { closedError, MAX_ROUNDS } from "../errors/build-errors.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { currentTask, outside } from "../model/frames.js";
import { steps } from "../model/hooks.js";
import type { Run } from "../model/hooks.js";
import type { Instance } from "../model/instance.js";
import { lineage, onStopping, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { endLease } from "../teardown/leases.js";
import { deferred, ignore, unlessAborted } from "../timing/later.js";
import { Refresh } from "./refresh-stage.js";

export async function refresh(scope: Scope, ids: readonly Id[], signal?: AbortSignal) {
  const { hierarchy } = scope;
  const asking = currentTask()?.instance;
  if (asking && hierarchy.stage?.successors.has(asking.registration)) {
    const message = "refresh() would wait for the refresh that is building it. Call it elsewhere.";
    throw new SwitchgearError("CYCLE", message);
  }
  const earlier = hierarchy.stage?.handover;
  const refreshed = takeTurn(scope, ids, signal);
  refreshed.catch(ignore);

  const step = await steps.waitingSubject();
  // The refresh before this one is waiting for that hook, so this one cannot begin until it returns.
  if (step?.name === "stop" && earlier?.outgoing.has(step.instance)) return;
  const resume = step?.run && goOnWithout(step.instance, step.run);
  await refreshed.finally(resume);
}

/** Lets a handover go on without a `run` hook that awaits it. Its instance lasts until it returns. */
function goOnWithout(instance: Instance, run: Run): () => void {
  instance.leases++;
  run.awaitsRefresh.resolve();
  return () => {
    run.awaitsRefresh = deferred();
    if (run.controller.signal.aborted) void run.returned.then(() => endLease(instance));
    else void endLease(instance);
  };
}

/** Two at once could each build on what the other is replacing. */
async function takeTurn(scope: Scope, ids: readonly Id[], signal: AbortSignal | undefined) {
  const { hierarchy } = scope;
  const controller = new AbortController();
  const close = () => controller.abort(closedError());
  const abort = () => {
    // A `run` hook that passes its own signal does not mean the handover to abort itself.
    const outgoing = [...(hierarchy.stage?.handover?.outgoing ?? [])];
    const isRuns = ({ activity }: Instance) =>
      activity?.state === "stopping" && activity.run?.controller.signal === signal;
    if (!outgoing.some(isRuns)) controller.abort(signal?.reason);
  };
  if (signal?.aborted) controller.abort(signal.reason);
  if (scope.phase !== Phase.Open) close();
  signal?.addEventListener("abort", abort);
  const forget = onStopping(scope, close);

  const previous = hierarchy.refreshing;
  const swap = async () => {
    if (previous !== undefined) await unlessAborted(previous, controller.signal);
    for (let round = 1; ; round++) {
      controller.signal.throwIfAborted();
      const stage = (hierarchy.stage = new Refresh(scope, ids));
      const outcome = await stage
        .run(controller.signal)
        .finally(() => (hierarchy.stage = undefined));
      if (!("overtaken" in outcome)) return outcome;
      if (round === MAX_ROUNDS) throw outcome.overtaken;
    }
  };
  // The successors outlive the request that may have asked for them.
  const context = lineage(scope).at(-1)?.asyncContext;
  const swapped = context ? context(outside, swap) : outside(swap);
  const turn = Promise.allSettled([previous, swapped]).then(() => {
    if (hierarchy.refreshing === turn) hierarchy.refreshing = undefined;
  });
  hierarchy.refreshing = turn;
  try {
    const { disposed } = await swapped;
    await disposed;
  } finally {
    forget();
    signal?.removeEventListener("abort", abort);
  }
}
