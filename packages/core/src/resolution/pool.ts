import { SwitchgearError } from "../errors/switchgear-error.js";
import { hold } from "../model/holds.js";
import { Instance, Owner, State, waitsOf, whenBuilt } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { instancesIn } from "../model/scope.js";
import { awaitDisposal } from "../teardown/deadline.js";
import { endLease } from "../teardown/leases.js";
import { retire } from "../teardown/retire.js";
import { awaitStep, callHook, reportFailure } from "../teardown/steps.js";
import { andThen, deferred, ignore, isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";

/** Builds a member. It is passed in because building is also what calls this file. */
type Build = (member: Instance) => void;

const pools = /* @__PURE__ */ new WeakMap<Registration, Pool>();

/** Builds a loan. One that a scope takes is under that scope's lease until it closes. */
export function borrow(loan: Instance, build: Build): Later {
  const { registration, scope } = loan;
  if (loan.owner === Owner.Scope) {
    // It asks again if its earlier loan was retired, and that may hold the pool's last place.
    for (const earlier of instancesIn(scope)) {
      if (earlier.registration === registration && isScopesLoan(earlier)) void endLease(earlier);
    }
    loan.leases++;
  }
  if (!pools.has(registration)) pools.set(registration, new Pool(registration, build));
  return pools.get(registration)!.lend(loan);
}

export function isScopesLoan({ owner, registration, leases }: Instance): boolean {
  return owner === Owner.Scope && registration.mode === "pooled" && leases > 0;
}

/**
 * The instances of a pooled key. Whoever borrows one gets a loan: an instance of its own, built on
 * the member, whose disposal gives the member back. So loans wait, fail and retire like any build.
 */
class Pool {
  readonly #idle = new Set<Instance>();
  readonly #queue = new Set<() => void>();
  #size = 0;

  constructor(
    private readonly registration: Registration,
    private readonly build: Build,
  ) {}

  lend(loan: Instance): Later {
    if (this.#queue.size === 0 && this.#hasRoom()) return this.#serve(loan);
    const { name: key, recipe } = this.registration;
    const { maxWaiting = 1000, acquireTimeoutMs = 30_000 } = recipe.options;
    const exhausted = (code: "LIMIT_EXCEEDED" | "TIMEOUT", how: string) => {
      const message = `The pool "${key}" is exhausted: ${how}. Release sooner, or raise "max".`;
      return new SwitchgearError(code, message, { key });
    };
    if (this.#queue.size >= maxWaiting) {
      throw exhausted("LIMIT_EXCEEDED", `${maxWaiting} callers are already waiting`);
    }

    const served = deferred();
    const leave = () => {
      clearTimeout(timer);
      this.#queue.delete(turn);
    };
    const turn = () => {
      leave();
      if (!loan.live) return;
      (async () => this.#serve(loan))().then(served.resolve, served.reject);
    };
    const timer = setTimeout(() => {
      leave();
      served.reject(exhausted("TIMEOUT", `nothing came back within ${acquireTimeoutMs} ms`));
    }, acquireTimeoutMs);
    (waitsOf(loan).controller = new AbortController()).signal.addEventListener("abort", leave);
    this.#queue.add(turn);
    return served.promise;
  }

  #hasRoom(): boolean {
    for (const member of this.#idle) {
      if (member.live) return true;
      this.#idle.delete(member);
    }
    return this.#size < (this.registration.recipe.options.max ?? 10);
  }

  #serve(loan: Instance): Later {
    const [idle] = this.#idle;
    const member =
      idle ?? new Instance(this.registration, this.registration.scope, Owner.Pool, loan);
    this.#idle.delete(member);
    hold(loan, member);
    loan.cleanups = [() => this.#takeBack(member, loan.built)];
    if (idle === undefined) this.#grow(member);
    return andThen(member.built ? undefined : whenBuilt(member), (): undefined => {
      loan.value = member.value;
    });
  }

  #grow(member: Instance): void {
    this.#size++;
    (waitsOf(member).disposed ??= []).push(() => {
      this.#size--;
      this.#idle.delete(member);
      this.#advance();
    });
    this.build(member);
  }

  #takeBack(member: Instance, used: boolean): Later {
    const shelve = (): undefined => {
      if (member.live) this.#idle.add(member);
      this.#advance();
    };
    // The borrower left while it was being built, so it goes to the next one.
    if (member.state === State.Building) return void whenBuilt(member).then(shelve, ignore);
    const { reset } = this.registration.recipe.options;
    if (!used || reset === undefined || !member.live) return shelve();

    const spoil = (thrown: unknown): undefined => {
      reportFailure(member, "reset", thrown);
      void awaitDisposal(retire([member]));
    };
    try {
      const result = callHook(member, reset, member.raw);
      return isThenable(result) ? awaitStep(member, "reset", result).then(shelve, spoil) : shelve();
    } catch (thrown) {
      return spoil(thrown);
    }
  }

  #advance(): void {
    for (const turn of this.#queue) {
      if (!this.#hasRoom()) return;
      turn();
    }
  }
}
