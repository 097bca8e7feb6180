/** Keeps callers from an instance that a refresh has stopped, until its successor is in service. */
import type { Need } from "../keys/need.js";
import type { Task } from "../model/frames.js";
import { stageOf } from "../model/hierarchy.js";
import { steps } from "../model/hooks.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, edgesOfNeed, prerequisites } from "../registry/edges.js";
import { findTarget } from "../registry/lookup.js";
import { DEFAULT_TEARDOWN_MS } from "../teardown/deadline.js";
import { isActive } from "../teardown/stop.js";
import { endsWithin } from "../timing/later.js";

const RECHECK_MS = 1000;

/**
 * The handover may itself be waiting for this caller, as a server's `stop` hook waits for its
 * requests. So wherever that could be, the wait is short, and the caller gets the old instance.
 */
export async function awaitHandover(scope: Scope, need: Need, task: Task | undefined) {
  const { successors, handover } = scope.hierarchy.stage ?? {};
  if (!handover || task?.kind === "start hook" || stageOf(task?.instance)) return;
  const asked = prerequisites(edgesOfNeed(need, scope));
  const builtFrom = (next: Registration) =>
    scope.scoped?.get(next) ? [] : prerequisites(edgesOf(next, scope));
  const reached = new Set(inOrder(asked, builtFrom).map(({ instance }) => instance));
  const outgoing = [...handover.outgoing];
  if (!outgoing.some((old) => reached.has(old) && old.activity?.state !== "started")) return;
  const step = await steps.waitingSubject();
  if (step !== undefined && handover.outgoing.has(step.instance)) return;

  // What is built for a constructor or a request may be what a hook of the handover waits for.
  const hasSuccessor = ({ id }: Registration) => successors?.has(findTarget(scope, id)!);
  const isDirect = task === undefined && asked.some(hasSuccessor);
  const othersStopping = () =>
    handover.state === "stopping" && outgoing.some((old) => !reached.has(old) && isActive(old));
  for (let waitedMs = 0; waitedMs < DEFAULT_TEARDOWN_MS; waitedMs += RECHECK_MS) {
    const ended = await endsWithin(handover.ended.promise, RECHECK_MS);
    if (ended || !isDirect || othersStopping()) return;
  }
}
