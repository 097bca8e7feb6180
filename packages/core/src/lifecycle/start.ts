import { describeError } from "../errors/error-info.js";
import { closedError } from "../errors/refusals.js";
import { combine, SwitchgearError } from "../errors/switchgear-error.js";
import { setState } from "../introspection/emit.js";
import { selected } from "../introspection/select.js";
import { Caller, instancesHolding } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { dropPlans, onStopping } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { findTarget, findTargetOrThrow, visible } from "../registry/lookup.js";
import { outside } from "../resolution/ambient.js";
import { constructionFailed } from "../resolution/outcome.js";
import { obtain } from "../resolution/supply.js";
import { deferred, ignore } from "../timing/later.js";
import { DEFAULT_TEARDOWN_MS, withDeadline } from "./deadline.js";
import type { StartOptions } from "./options.js";
import { disposalOf, MAX_ROUNDS, retire, settle, sparingValue } from "./retire.js";
import { startUp } from "./start-up.js";
import { stopAll } from "./stop.js";
import { validate } from "./validate.js";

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
  dropPlans(scope);
  const pending = new Set(targetsOf(scope, only));
  const { state, live } = scope;
  const before = instancesHolding(scope).filter(({ ready }) => ready);
  const active = new Set(before.filter(({ activity }) => activity?.started));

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

  scope.live = true;
  if (state === "idle") setState(scope, "starting");
  const starts = Array.from(pending, async (registration) => {
    if (over) return;
    await bringUp(registration, () => !over).catch((error: unknown) => {
      if (!registration.critical) return;
      giveUp(error instanceof SwitchgearError ? error : constructionFailed(error));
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
  if (scope.phase !== "open") throw closedError();

  scope.live = live;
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
    ({ owner, mode, instance, base }) =>
      owner === scope && (mode === "eager" || (base ?? instance)?.ready),
  );
}

/** Builds a key, which starts it, or starts the instance that was built before the container was. */
export async function bringUp(registration: Registration, wanted: () => boolean): Promise<void> {
  const { owner, id } = registration;
  for (let round = 1; ; round++) {
    const instance = obtain(findTargetOrThrow(owner, id), owner, new Caller(false));
    try {
      if (!instance.ready) await instance.settled();
      if (owner.family.hasHooks && !instance.up) await startUp([instance], wanted);
      return;
    } catch (error) {
      if (!wanted() || instance.failed || round === MAX_ROUNDS) throw error;
      if (instance.stale) continue;
      if (!registration.critical) void settle(retire(sparingValue(registration, [instance])));
      registration.noteError(describeError(error)).failing = true;
      throw error;
    }
  }
}

function tooSlow(scope: Scope, pending: Set<Registration>, timeoutMs: number): SwitchgearError {
  // Those in a constructor or hook come first: the others are only waiting for them.
  const working = instancesHolding(scope).filter(({ step, build }) => step ?? build?.controller);
  const keys = new Set([...working.map(({ registration }) => registration), ...pending]);
  const names = Array.from(keys, ({ name }) => name);
  const list = names.map((name) => `"${name}"`).join(", ");
  const message = `After ${timeoutMs} ms these were still pending: ${list}. Check them, or allow more time.`;
  const reasons = working.map(({ registration: { name, trouble }, build }) =>
    build?.controller && trouble
      ? ` The last error of "${name}": ${trouble.lastError.message}`
      : "",
  );
  return new SwitchgearError("TIMEOUT", message + reasons.join(""), { key: names[0] });
}

async function undo(scope: Scope, before: Set<Instance>, active: Set<Instance>, timeoutMs: number) {
  const instances = instancesHolding(scope).filter((instance) => !active.has(instance));
  const added = instances.filter((one) => !before.has(one) && one !== one.registration.base);
  // Retiring stops what it retires; the rest is stopped after that, since dependents come first.
  const retired = retire(added, "close");
  const work = (async () => {
    await stopAll(instances);
    await disposalOf(retired);
  })();
  await withDeadline(work, timeoutMs, () => [...new Set([...instances, ...retired])]);
}
