/** Records and announces how a build ends. */
import { constructionFailed } from "../errors/build-errors.js";
import { describeError } from "../errors/error-info.js";
import { seenFrom, SwitchgearError } from "../errors/switchgear-error.js";
import { emitAbout, isHeard } from "../events/emit.js";
import { askingKey } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Instance, Timing } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { awaitDisposal } from "../teardown/deadline.js";
import { retire } from "../teardown/retire.js";
import type { Later } from "../timing/later.js";

export function announceBuild(instance: Instance): void {
  const heard = isHeard(instance);
  // Reading the clock costs as much as a small build, so per-request keys are timed only if heard.
  if (heard || (instance.owner === Owner.Key && !instance.forwards)) beginTiming(instance, heard);
}

function beginTiming(instance: Instance, heard: boolean): void {
  const buildId = heard ? instance.scope.hierarchy.serial++ : 0;
  instance.timing = { buildId, startedAt: 0, endedAt: 0 };
  if (!heard) return;
  const parent = askingKey(instance);
  const parentBuildId = (parent?.state === State.Building && parent.timing?.buildId) || null;
  emitAbout(instance, { type: "build:start", buildId, parentBuildId });
}

/** Ends the build when `work` does. */
export function conclude(instance: Instance, work: Later): void {
  if (work === undefined) succeed(instance);
  else concludeLater(instance, work);
}

function concludeLater(instance: Instance, work: Promise<void>): void {
  work.then(
    () => succeed(instance),
    (thrown) => fail(instance, thrown),
  );
}

function succeed(instance: Instance): void {
  if (instance.state !== State.Building) return;
  const { registration, attempt, waits, timing } = instance;
  if (attempt !== undefined && attempt.failure !== undefined)
    return fail(instance, attempt.failure.error);
  instance.endBuild(State.Ready);
  if (waits !== undefined) waits.endBuild(undefined);
  if (instance.forwards) return;
  registration.builds++;
  const { failures } = registration;
  if (failures !== undefined) failures.lastBuildFailed = failures.died = false;
  if (timing !== undefined) recordTiming(instance, timing);
}

function recordTiming(instance: Instance, timing: Timing): void {
  const { buildId, startedAt } = timing;
  timing.endedAt = performance.now();
  if (instance.registration.shared) instance.registration.lastBuild = timing;
  if (buildId === 0) return;
  emitAbout(instance, { type: "build:success", buildId, durationMs: timing.endedAt - startedAt });
}

/** Fails the build, unless it has already ended. */
export function fail(instance: Instance, thrown: unknown): void {
  if (instance.state !== State.Building) return;
  const { registration, scope, forwards, timing } = instance;
  const error = withPath(instance, thrown);
  instance.buildError = { error, overtaken: false };
  instance.workFailure = { error };
  if (!forwards || registration.shared) noteFailure(registration, error);
  void awaitDisposal(retire([instance]));
  if (scope.hierarchy.listeners === 0 || forwards) return;
  const buildId = timing?.buildId || scope.hierarchy.serial++;
  emitAbout(instance, { type: "build:failure", buildId, error: describeError(error) });
}

function withPath(instance: Instance, thrown: unknown): SwitchgearError {
  const { registration, attempt, form, forwards } = instance;
  if (!(thrown instanceof SwitchgearError)) {
    const suspect = `its constructor${attempt?.decorations.length ? " or a decorator" : ""}`;
    const error = constructionFailed(suspect, thrown);
    return form === undefined ? seenFrom(registration, error) : error;
  }
  // A start hook's error and a pool's already begin with this key. So does a key's request for
  // itself, whose path has yet to come round.
  const isLoan = forwards && registration.mode === "pooled";
  const askedForItself = !isLoan && thrown.code === "CYCLE" && thrown.path.length === 1;
  const named = thrown.path[0] === registration.name && !askedForItself;
  return named || form !== undefined ? thrown : seenFrom(registration, thrown);
}

function noteFailure(registration: Registration, error: SwitchgearError): void {
  if (error.code === "CLOSED") return;
  // A refusal is no news: the failure that opened the circuit is the one worth showing.
  const { failures } = registration;
  const refused = error.code === "CIRCUIT_OPEN" && failures?.lastBuildFailed === true;
  const record = refused ? failures : registration.noteError(describeError(error));
  // A failed refresh leaves the instance that is in service as healthy as it was.
  record.lastBuildFailed = registration.instance?.built !== true;
}
