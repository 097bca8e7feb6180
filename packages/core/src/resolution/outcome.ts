import { describeError } from "../errors/error-info.js";
import { seenFrom, SwitchgearError } from "../errors/switchgear-error.js";
import { emitAbout, isHeard } from "../introspection/emit.js";
import { vacate } from "../lifecycle/dispose.js";
import { endBuild, retire, settle } from "../lifecycle/retire.js";
import type { Build, Instance } from "../model/instance.js";
import { cutHolders } from "../model/link.js";
import type { Later } from "../timing/later.js";

export function announceBuild(instance: Instance, build: Build): void {
  if (!isHeard(instance)) return;
  build.id = instance.scope.family.serial++;
  const parentBuildId = build.parent?.build?.id || null;
  emitAbout(instance, { type: "build:start", buildId: build.id, parentBuildId });
}

/** Settles the build when `work` does. Throws if the build is already lost. */
export function conclude(instance: Instance, work: Later): void {
  if (work === undefined) succeed(instance);
  else {
    work.then(
      () => succeed(instance),
      (thrown) => void fail(instance, thrown),
    );
  }
}

function succeed(instance: Instance): void {
  const { build, registration } = instance;
  if (build === undefined) return;
  const death = build.attempt?.death;
  if (death !== undefined) return void fail(instance, death.reason);
  instance.build = undefined;
  instance.ready = true;
  build.done?.resolve();
  if (instance.proxy) return;

  registration.builds++;
  if (!registration.irregular && (instance.claim ?? instance.cleanups)) {
    registration.irregular = true;
    instance.scope.family.planner?.reconsider(registration);
  }
  if (registration.trouble !== undefined) registration.trouble.failing = false;
  // Reading the clock costs as much as a small build, so per-request keys are timed only if heard.
  if (!registration.shared && build.id === 0) return;
  const now = performance.now();
  if (registration.shared) {
    registration.builtFrom = build.startedAt;
    registration.builtAt = now;
  }
  if (build.id === 0) return;
  const durationMs = now - build.startedAt;
  emitAbout(instance, { type: "build:success", buildId: build.id, durationMs });
}

/** Fails the build, unless it has already ended, and returns the error that ended it. */
export function fail(instance: Instance, thrown: unknown): SwitchgearError {
  const { build, registration } = instance;
  if (build === undefined) return instance.error ?? located(instance, thrown);
  const error = located(instance, thrown);
  instance.failed = true;
  vacate(instance);
  // Its dependents fail in their own time, or go on without it; they must not be retired with it.
  cutHolders(instance, () => true);
  endBuild(instance, build, error);
  if (!instance.proxy || registration.shared) noteFailure(instance, error);
  void settle(retire([instance]));
  if (instance.scope.family.listeners > 0 && !instance.proxy) {
    const buildId = build.id || instance.scope.family.serial++;
    emitAbout(instance, { type: "build:failure", buildId, error: describeError(error) });
  }
  return error;
}

function located(instance: Instance, thrown: unknown): SwitchgearError {
  const { registration } = instance;
  if (thrown instanceof SwitchgearError) {
    // A start hook's error and a pool's already begin with this key. So does a key's request for
    // itself, whose path has yet to come round.
    const loan = instance.proxy && !registration.shared;
    const askedForItself = !loan && thrown.code === "CYCLE" && thrown.path.length === 1;
    const named = thrown.path[0] === registration.name && !askedForItself;
    return named ? thrown : seenFrom(registration, thrown);
  }
  const decorated = (instance.build?.decorations.length ?? 0) > 0;
  return seenFrom(registration, constructionFailed(thrown, decorated));
}

export function constructionFailed(cause: unknown, decorated = false): SwitchgearError {
  const suspect = decorated ? "its constructor or a decorator" : "its constructor";
  const message = `${suspect} threw: ${describeError(cause).message}`;
  return new SwitchgearError("CONSTRUCTION_FAILED", message, { cause });
}

function noteFailure({ registration }: Instance, error: SwitchgearError): void {
  if (error.code === "CLOSED") return;
  registration.owner.family.planner?.reconsider(registration);
  // A refusal is no news: the failure that opened the circuit is the one worth showing.
  const refused = error.code === "CIRCUIT_OPEN" && registration.trouble?.failing === true;
  const trouble = (refused && registration.trouble) || registration.noteError(describeError(error));
  // A failed refresh leaves the instance that is in service as healthy as it was.
  trouble.failing = registration.instance?.ready !== true;
}
