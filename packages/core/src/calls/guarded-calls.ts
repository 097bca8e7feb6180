import type { CallContext, CallOptions } from "../contract/call-options.js";
import type { CallLease, GuardedCall } from "../contract/guard.js";
import type { Result } from "../contract/handles.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { ErrorCode } from "../errors/switchgear-error.js";
import type { KeyNeed } from "../keys/key.js";
import { dependenciesOf } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { lineage, onStopping, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { reportDeath } from "../operations/invalidate.js";
import { lease, leaseNow } from "../resolution/lease.js";
import { awaitDisposal } from "../teardown/deadline.js";
import { endLease, noteFailedWork } from "../teardown/leases.js";
import { retire } from "../teardown/retire.js";

type Work = (value: unknown, context: CallContext) => unknown;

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

function isClosing(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.phase !== Phase.Open || isClosing(scope.parent));
}

function onClosing(scope: Scope, listener: () => void): () => void {
  const stops = lineage(scope).map((each) => onStopping(each, listener));
  return () => stops.forEach((stop) => stop());
}

/** A call on a key. Each attempt takes a lease on whichever instance is current. */
export class OutsideCall implements GuardedCall {
  readonly exempt = undefined;

  constructor(
    private readonly scope: Scope,
    private readonly key: KeyNeed,
    private readonly registration: Registration,
    private readonly work: Work,
    readonly options: CallOptions<unknown>,
  ) {}

  get mayNest(): boolean {
    return this.registration.policyState?.guardsItself === true;
  }

  get closing(): boolean {
    return isClosing(this.scope);
  }

  onClosing(listener: () => void): () => void {
    return onClosing(this.scope, listener);
  }

  lease(context: CallContext): CallLease | Promise<Result<CallLease>> {
    const instance = leaseNow(this.scope, this.key);
    return instance ? new InstanceLease(instance, this.work, true) : this.#leaseLater(context);
  }

  async #leaseLater({ signal }: CallContext): Promise<Result<CallLease>> {
    try {
      const instance = await lease(this.scope, this.key, { signal });
      return { ok: true, value: new InstanceLease(instance, this.work, true) };
    } catch (error) {
      const isOutage = error instanceof SwitchgearError && OUTAGES.includes(error.code);
      if (isOutage && !signal.aborted) return { ok: false, error };
      throw error;
    }
  }
}

/** A call that an instance makes for itself. Whoever is using the instance holds it, or does not. */
export class InsideCall implements GuardedCall {
  readonly mayNest = false;
  readonly exempt: AbortSignal | undefined;
  readonly options: CallOptions<unknown>;

  constructor(
    private readonly instance: Instance,
    private readonly work: (context: CallContext) => unknown,
    options: CallOptions<unknown>,
  ) {
    const checkSignal = instance.registration.policyState?.checkSignal;
    // A fallback would pass a check whose dependency has failed it.
    this.options = checkSignal ? { ...options, fallback: undefined } : options;
    this.exempt = instance.state === State.Building ? instance.attempt?.signal : checkSignal;
  }

  get closing(): boolean {
    return isClosing(this.instance.scope);
  }

  onClosing(listener: () => void): () => void {
    return onClosing(this.instance.scope, listener);
  }

  lease(): CallLease {
    const { instance, work } = this;
    return new InstanceLease(instance, (_, context) => work(context), false);
  }
}

class InstanceLease implements CallLease {
  constructor(
    private readonly instance: Instance,
    private readonly work: Work,
    private leased: boolean,
  ) {}

  get superseded(): boolean {
    const { live, registration } = this.instance;
    return !live && registration.instance?.built === true;
  }

  run(context: CallContext): unknown {
    const { instance, work } = this;
    const isOwner = this.leased && instance.owner === Owner.Lease;
    return isOwner ? this.#runAsOwner(context) : work(instance.value, context);
  }

  async #runAsOwner(context: CallContext): Promise<unknown> {
    const { instance, work } = this;
    try {
      return await work(instance.value, context);
    } catch (error) {
      noteFailedWork(instance, error);
      throw error;
    }
  }

  release() {
    if (!this.leased) return undefined;
    this.leased = false;
    return endLease(this.instance);
  }

  abandon(): void {
    const { instance, leased } = this;
    if (!leased) return;
    noteFailedWork(instance, new SwitchgearError("TIMEOUT", "The call was given up."));
    // The instance is a loan, and what it is built on is the pool's member.
    if (instance.registration.mode === "pooled")
      void awaitDisposal(retire(dependenciesOf(instance)));
    void this.release();
  }

  invalidate(reason: unknown): void {
    const { instance } = this;
    // An override has only the one value, which nothing could replace.
    const replaceable =
      instance.registration.singleton === undefined && instance.form === undefined;
    if (instance.live && replaceable) reportDeath(instance, reason);
  }
}
