import type { Policy } from "../contract/policy.js";
import { constructionFailed } from "../errors/build-errors.js";
import { describeError } from "../errors/error-info.js";
import { seenFrom, SwitchgearError } from "../errors/switchgear-error.js";
import { announce } from "../events/emit.js";
import { beginTask, endTask, following } from "../model/frames.js";
import { stageOf } from "../model/hierarchy.js";
import { hookOf } from "../model/hooks.js";
import { State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { lineage } from "../model/scope.js";
import { newRunner } from "../registry/policies.js";
import { awaitDisposal } from "../teardown/deadline.js";
import { disposeLeftover } from "../teardown/leftovers.js";
import { retire } from "../teardown/retire.js";
import { awaitStep } from "../teardown/steps.js";
import { stop } from "../teardown/stop.js";
import { andThen, deferred, ignore, isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";

/** Takes an instance from `starting` to `started`, or fails and leaves it `stopped`. */
export function callStartHook(instance: Instance): Later {
  const { registration, scope } = instance;
  const [controller, ended] = [new AbortController(), deferred()];
  const task = {
    kind: "start hook" as const,
    instance,
    active: true,
    scope: undefined,
  };
  // Its policy covers the hook, but it was built earlier, so this call is part of no attempt.
  const policy =
    instance.built && registration.policy?.coversStart ? registration.policy : undefined;
  const isFirstStart = instance.activity === undefined && stageOf(instance) === undefined;
  instance.activity = { state: "starting", controller, ended };
  beginTask(true);

  const end = () => {
    task.active = false;
    endTask(true);
    if (instance.built && instance.waits) instance.waits.waiters = undefined;
  };
  const succeeded = (): Later => {
    end();
    instance.activity = { state: "started", run: undefined };
    instance.nothingToStart = true;
    if (registration.failures) registration.failures.lastBuildFailed = false;
    announce(instance, "start");
    if (controller.signal.aborted) return andThen(stop(instance), () => void ended.resolve());
    for (const each of lineage(scope)) each.launch?.(instance);
    return void ended.resolve();
  };
  const failed = (thrown: unknown) => {
    const waiters = instance.waits?.waiters?.filter(({ state }) => state === State.Building) ?? [];
    end();
    instance.activity = { state: "stopped" };
    const own = thrown instanceof SwitchgearError;
    const error = seenFrom(
      registration,
      own ? thrown : constructionFailed("its start hook", thrown),
    );
    // Whoever wanted it asks again, and the build that follows is under the policy.
    if (policy && isFirstStart) {
      void awaitDisposal(retire([instance, ...waiters], "invalidate", describeError(error)));
    }
    ended.reject(error);
    throw error;
  };

  const { raw } = instance;
  const stopLeftover = (leftover: Instance) => {
    leftover.raw = raw;
    leftover.activity = { state: "started", run: undefined };
  };
  const givenUp = (reason: unknown, work: Promise<void>) => {
    controller.abort(reason);
    // One that succeeds after the container stopped waiting has still started something.
    void work.then(() => disposeLeftover(instance, stopLeftover), ignore);
  };
  let result: unknown;
  try {
    result = following(task, hookOf(instance, "start") ?? ignore, { signal: controller.signal });
  } catch (thrown) {
    return failed(thrown);
  }
  if (!isThenable(result)) return succeeded();
  const started = awaitStep(instance, "start", result, givenUp).then(succeeded, failed);
  if (policy) limitTime(policy, instance, controller.signal, started.catch(ignore));
  return started;
}

/** Gives up on a start hook when the policy would on an attempt, unless `signal` has aborted first. */
function limitTime(policy: Policy, instance: Instance, signal: AbortSignal, ended: Promise<void>) {
  const step = instance.waits?.step;
  const runner = newRunner(instance.registration, policy);
  const attempt = (attemptSignal: AbortSignal) => {
    attemptSignal.addEventListener("abort", () => {
      if (!signal.aborted) step?.giveUp(attemptSignal.reason);
    });
    return ended;
  };
  void runner
    .run({ signal, attempt, waitedMs: () => 0 })
    .catch(ignore)
    .finally(() => runner.dispose());
}
