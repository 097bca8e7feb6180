import { SwitchgearError } from "../errors/switchgear-error.js";
import type { ErrorCode } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { reportDeath } from "../lifecycle/invalidate.js";
import { dismiss, retire, settle } from "../lifecycle/retire.js";
import { Caller, dependenciesOf } from "../model/instance.js";
import type { Holder, Instance } from "../model/instance.js";
import { link } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import { lineage, onStopping } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { findTarget } from "../registry/lookup.js";
import type { Result } from "../resolution/handles.js";
import { request, runningAttempt } from "../resolution/request.js";
import type { CallContext, CallOptions } from "./call-options.js";
import type { CallLease, GuardedCall } from "./guard.js";

/** The ways in which a key can fail to be had although its wiring is right. */
const OUTAGES: readonly ErrorCode[] = [
  "CONSTRUCTION_FAILED",
  "TIMEOUT",
  "CIRCUIT_OPEN",
  "OVERLOADED",
  "LIMIT_EXCEEDED",
  "NOT_READY",
  "CLOSED",
];

abstract class CallInScope {
  constructor(
    protected readonly scope: Scope,
    readonly options: CallOptions<unknown>,
  ) {}

  get closing(): boolean {
    return lineage(this.scope).some(({ phase }) => phase !== "open");
  }

  onClosing(listener: () => void): () => void {
    const stops = lineage(this.scope).map((scope) => onStopping(scope, listener));
    return () => stops.forEach((stop) => stop());
  }
}

/** A call on a key. Each attempt takes a lease on whichever instance is current. */
export class OutsideCall extends CallInScope implements GuardedCall {
  readonly exempt = undefined;

  constructor(
    scope: Scope,
    private readonly id: Id,
    private readonly registration: Registration,
    private readonly work: (value: unknown, context: CallContext) => unknown,
    options: CallOptions<unknown>,
  ) {
    super(scope, options);
  }

  get mayNest(): boolean {
    return this.registration.guardsItself;
  }

  lease(context: CallContext): CallLease | Promise<Result<CallLease>> {
    const { scope, id, work } = this;
    const leased = (value: unknown, caller: Caller, instance: Instance | undefined) =>
      new InstanceLease(instance, caller, (context) => work(value, context));

    const built = findTarget(scope, id)?.instance;
    // A constructor may be part of a refresh, and then it is owed the successor.
    if (built?.ready && scope.phase !== "closed" && runningAttempt() === undefined) {
      const caller = new Caller(true);
      link<Holder>(caller, built);
      return leased(built.value, caller, built);
    }
    return request(scope, id, { signal: context.signal }, "lease", ({ value }, asker) => ({
      ok: true as const,
      value: leased(value, asker as Caller, dependenciesOf(asker)[0]),
    })).catch((error: unknown) => {
      const isOutage = error instanceof SwitchgearError && OUTAGES.includes(error.code);
      if (isOutage && !context.signal.aborted) return { ok: false, error };
      throw error;
    });
  }
}

/** A call that an instance makes for itself. Whoever is using the instance holds it, or does not. */
export class InsideCall extends CallInScope implements GuardedCall {
  readonly mayNest = false;
  readonly exempt: AbortSignal | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly work: (context: CallContext) => unknown,
    options: CallOptions<unknown>,
  ) {
    const { checkSignal } = instance.registration;
    // A fallback would pass a check whose dependency has failed it.
    super(instance.scope, checkSignal ? { ...options, fallback: undefined } : options);
    this.exempt = instance.build?.attempt?.signal ?? checkSignal;
  }

  lease(): CallLease {
    return new InstanceLease(this.instance, undefined, this.work);
  }
}

class InstanceLease implements CallLease {
  constructor(
    /** Absent for a start hook that calls its own key. */
    private readonly instance: Instance | undefined,
    private readonly caller: Caller | undefined,
    readonly run: (context: CallContext) => unknown,
  ) {}

  get superseded(): boolean {
    const { instance } = this;
    return instance?.life !== "live" && instance?.registration.instance?.ready === true;
  }

  release() {
    return this.caller && dismiss(this.caller);
  }

  abandon(): void {
    const { instance, caller } = this;
    // The instance is a loan, and what it is built on is the pool's member.
    if (caller && instance?.registration.mode === "pooled") {
      void settle(retire(dependenciesOf(instance)));
    }
    void this.release();
  }

  invalidate(reason: unknown): void {
    const { instance } = this;
    // An override has only the one value, which nothing could replace.
    if (instance?.life === "live" && !instance.registration.base) reportDeath(instance, reason);
  }
}
