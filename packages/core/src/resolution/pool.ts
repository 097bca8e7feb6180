import { SwitchgearError } from "../errors/switchgear-error.js";
import { sweep } from "../lifecycle/dispose.js";
import { awaitStep, reportFailure } from "../lifecycle/hooks.js";
import { retire, settle } from "../lifecycle/retire.js";
import { Build, Caller, dependenciesOf, Instance } from "../model/instance.js";
import type { Holder } from "../model/instance.js";
import { cutOne, link } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import { andThen, deferred, ignore, isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { outside } from "./ambient.js";
import { runBuild } from "./build.js";
import type { Supplier } from "./build.js";
import { conclude, fail } from "./outcome.js";

/** Builds a loan. One that a scope takes is under that scope's lease until it closes. */
export function borrow(loan: Instance, build: Build, supply: Supplier): void {
  const { registration, scope } = loan;
  if (!loan.exclusive) {
    const leases = (scope.leases ??= new Caller(true));
    // It asks again because its earlier loan was retired, and that may hold the pool's last place.
    const earlier = dependenciesOf(leases).filter((one) => one.registration === registration);
    for (const one of earlier) cutOne<Holder>(leases, one);
    sweep(earlier);
    link<Holder>(leases, loan);
  }
  try {
    conclude(loan, (registration.pool ??= new Pool(registration, supply)).lend(loan, build));
  } catch (thrown) {
    fail(loan, thrown);
  }
}

/**
 * The instances of a pooled key. Whoever borrows one gets a loan: an instance of its own, built on
 * the member, whose disposal gives the member back. So loans wait, fail and retire like any build.
 */
export class Pool {
  readonly #idle = new Set<Instance>();
  readonly #queue = new Set<() => void>();
  #size = 0;

  constructor(
    private readonly registration: Registration,
    private readonly supply: Supplier,
  ) {}

  lend(loan: Instance, build: Build): Later {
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
      if (loan.life !== "live") return;
      (async () => this.#serve(loan))().then(served.resolve, served.reject);
    };
    const timer = setTimeout(() => {
      leave();
      served.reject(exhausted("TIMEOUT", `nothing came back within ${acquireTimeoutMs} ms`));
    }, acquireTimeoutMs);
    (build.controller = new AbortController()).signal.addEventListener("abort", leave);
    this.#queue.add(turn);
    return served.promise;
  }

  #hasRoom(): boolean {
    for (const member of this.#idle) {
      if (member.life === "live") return true;
      this.#idle.delete(member);
    }
    return this.#size < (this.registration.recipe.options.max ?? 10);
  }

  #serve(loan: Instance): Later {
    const [idle] = this.#idle;
    const member = idle ?? new Instance(this.registration, this.registration.owner);
    this.#idle.delete(member);
    link<Holder>(loan, member);
    if (idle === undefined) this.#grow(member, loan);
    loan.cleanups = [() => this.#takeBack(member, loan.ready)];
    return andThen(member.ready ? undefined : member.settled(), (): undefined => {
      loan.value = member.value;
    });
  }

  #grow(member: Instance, loan: Instance): void {
    this.#size++;
    (member.onGone ??= []).push(() => {
      this.#size--;
      this.#idle.delete(member);
      this.#advance();
    });
    runBuild(member, (member.build = new Build(loan, member, undefined)), this.supply);
  }

  #takeBack(member: Instance, used: boolean): Later {
    const shelve = (): undefined => {
      if (member.life === "live") this.#idle.add(member);
      this.#advance();
    };
    // The borrower left while it was being built, so it goes to the next one.
    if (member.build !== undefined) return void member.settled().then(shelve, ignore);
    const { reset } = this.registration.recipe.options;
    if (!used || reset === undefined || member.life !== "live") return shelve();

    const spoil = (thrown: unknown): undefined => {
      reportFailure(member, "reset", thrown);
      void settle(retire([member]));
    };
    try {
      const result = outside(() => reset(member.raw));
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
