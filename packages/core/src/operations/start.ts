import type { StartOptions } from "../contract/options.js";
import { closedError, constructionFailed, MAX_ROUNDS } from "../errors/build-errors.js";
import { describeError } from "../errors/error-info.js";
import { combine, SwitchgearError } from "../errors/switchgear-error.js";
import { setState } from "../events/emit.js";
import { outside } from "../model/frames.js";
import { whenBuilt } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { instancesIn, onStopping, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { findTarget, findTargetOrThrow, visible } from "../registry/lookup.js";
import { selected } from "../introspection/select.js";
import { validate } from "../introspection/validate.js";
import { obtainShared } from "../resolution/obtain.js";
import { startAll, unstartedUnder } from "../resolution/start-hooks.js";
import {
  awaitDisposal,
  DEFAULT_TEARDOWN_MS,
  disposalOf,
  withDeadline,
} from "../teardown/deadline.js";
import { retire, sparingSingletonValues } from "../teardown/retire.js";
import { stopAll } from "../teardown/stop.js";
import { deferred, ignore } from "../timing/later.js";

/** Calls that overlap take turns, so that one's undoing never takes down what another started. */
export function start(scope: Scope, options: StartOptions = {}): Promise<void> {
  const previous = scope.starting;
  const begin = () => outside(() => startNow(scope, options));
  const started = previous === undefined ? begin() : previous.then(begin);
  const turn = started.catch(ignore).then(() => {
    if (scope.starting === turn) scope.starting = undefined;
  });
  scope.starting = turn;
  return started;
}

async function startNow(scope: Scope, { only, timeoutMs, signal }: StartOptions): Promise<void> {
  if (scope.state === "closing" || scope.state === "closed") throw closedError();
  validate(scope);
  const pending = new Set(targetsOf(scope, only));
  const { state, startsInstances } = scope;
  const before = instancesIn(scope).filter(({ built }) => built);
  const active = new Set(before.filter(({ activity }) => activity?.state === "started"));

  const outcome = deferred();
  let over = false;
  const giveUp = (error: SwitchgearError) => {
    over = true;
    outcome.reject(error);
  };
  const abort = () => {
    const cause: unknown = signal?.reason;
    giveUp(new SwitchgearError("START_FAILED", "The signal aborted it.", { cause }));
  };
  const timer =
    timeoutMs === undefined
      ? undefined
      : setTimeout(() => giveUp(tooSlow(scope, pending, timeoutMs)), timeoutMs);
  const forget = onStopping(scope, () => giveUp(closedError()));
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);

  scope.startsInstances = true;
  if (state === "idle") setState(scope, "starting");
  const starts = Array.from(pending, async (registration) => {
    if (over) return;
    await bringUp(registration, () => !over).catch((error: unknown) => {
      if (!registration.critical) return;
      giveUp(
        error instanceof SwitchgearError ? error : constructionFailed("its constructor", error),
      );
    });
    pending.delete(registration);
  });
  void Promise.all(starts).then(() => outcome.resolve());

  const failure = await outcome.promise.catch((error: SwitchgearError) => error);
  clearTimeout(timer);
  forget();
  signal?.removeEventListener("abort", abort);
  if (failure === undefined)
    return scope.state === "starting" ? setState(scope, "started") : undefined;
  if (scope.phase !== Phase.Open) throw closedError();

  scope.startsInstances = startsInstances;
  await undo(scope, new Set(before), active, timeoutMs ?? DEFAULT_TEARDOWN_MS);
  if (scope.state === "starting") setState(scope, state);
  throw combine("START_FAILED", "The container did not start, and what had started was stopped:", [
    failure,
  ]);
}

/** Without `only`, whatever is already built is started too, or its hooks would never run. */
function targetsOf(scope: Scope, only: StartOptions["only"]): Registration[] {
  if (only !== undefined) {
    const targets = selected(scope, only).flatMap(({ id }) => findTarget(scope, id) ?? []);
    return targets.filter(({ shared }) => shared);
  }
  return visible(scope).filter(
    ({ scope: home, mode, instance, singleton }) =>
      home === scope && (mode === "eager" || (singleton ?? instance)?.built),
  );
}

/** Builds a key, which starts it, or starts the instance that was built before the container was. */
export async function bringUp(registration: Registration, wanted: () => boolean): Promise<void> {
  const { scope, id } = registration;
  for (let round = 1; ; round++) {
    const target = findTargetOrThrow(scope, id);
    if (!target.shared) return;
    const instance = obtainShared(target);
    let unstarted: Instance[] = [];
    try {
      if (!instance.built) await whenBuilt(instance);
      if (instance.nothingToStart) return;
      unstarted = inOrder([instance], unstartedUnder);
      return await startAll([instance], wanted);
    } catch (error) {
      if (!wanted() || instance.failed || round === MAX_ROUNDS) throw error;
      // One that it is only ordered after would not be built again along with it.
      const retired = unstarted.filter((one) => one.outdated && one.registration.shared);
      if (instance.outdated) continue;
      if (retired.length > 0) {
        await Promise.all(retired.map((one) => bringUp(one.registration, wanted)));
        continue;
      }
      if (!registration.critical) void awaitDisposal(retire(sparingSingletonValues([instance])));
      registration.noteError(describeError(error)).lastBuildFailed = true;
      throw error;
    }
  }
}

function tooSlow(scope: Scope, pending: Set<Registration>, timeoutMs: number): SwitchgearError {
  // Those in a constructor or hook come first: the others are only waiting for them.
  const working = instancesIn(scope).filter(({ waits }) => waits?.step ?? waits?.controller);
  const keys = new Set([...working.map(({ registration }) => registration), ...pending]);
  const names = Array.from(keys, ({ name }) => name);
  const list = names.map((name) => `"${name}"`).join(", ");
  const message = `After ${timeoutMs} ms these were still pending: ${list}. Check them, or allow more time.`;
  const reasons = working.map(({ registration: { name, failures }, waits }) =>
    waits?.controller && failures
      ? ` The last error of "${name}": ${failures.lastError.message}`
      : "",
  );
  return new SwitchgearError("TIMEOUT", message + reasons.join(""), { key: names[0] });
}

async function undo(scope: Scope, before: Set<Instance>, active: Set<Instance>, timeoutMs: number) {
  const instances = instancesIn(scope).filter((instance) => !active.has(instance));
  const added = instances.filter((one) => !before.has(one) && one !== one.registration.singleton);
  // Retiring stops what it retires; the rest is stopped after that, since dependents come first.
  const retired = retire(added, "close");
  const work = (async () => {
    await stopAll(instances);
    await disposalOf(retired);
  })();
  await withDeadline(work, timeoutMs, () => [...new Set([...instances, ...retired])]);
}
