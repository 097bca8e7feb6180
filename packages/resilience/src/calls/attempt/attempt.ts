import type { CallLease, Result } from "@switchgear/core";
import { holds } from "../../causes.js";
import type { Call } from "../call.js";
import { enclose, type Enclosing, unfollow } from "../enclosing.js";
import {
  type Ending,
  type Leftover,
  type LeftoverWatcher,
  type Partition,
  unsent,
  type Verdict,
  type Work,
} from "../ending.js";
import { timeout } from "../errors.js";
import type { Reply, Pass, RunningAttempt } from "../strategy.js";
import { nextSerial } from "./blame.js";
import { Context } from "./context.js";
import type { Deadline, Deadlines, Expiring, MissedDeadline } from "./deadlines.js";
import { InnerResults } from "./inner-results.js";
import type { Judge, JudgedWork, Judgement } from "./judge.js";
import { stopWatchingForStalls, watchForStalls } from "./stalls.js";

/**
 * | Stage       | The caller        | The lease | The work           |
 * | ----------- | ----------------- | --------- | ------------------ |
 * | `leasing`   | waits for a build | not yet   | not yet            |
 * | `working`   | waits             | held      | runs               |
 * | `lingering` | has its answer    | held      | runs               |
 * | `overdue`   | has its answer    | given up  | runs, out of time  |
 * | `ended`     | has its answer    | released  | ended or never ran |
 */
type Stage = "leasing" | "working" | "lingering" | "overdue" | "ended";

/** What all the attempts on one key share. */
export interface AttemptTools {
  readonly attemptTimeoutMs: number;
  readonly deadlines: Deadlines;
  readonly judge: Judge;
}

const STUCK = "Every place is held by a call that is past its deadline and ignores its signal.";

/** One run of a call's work. It can outlast the call, if the work ignores its signal. */
export class Attempt implements Enclosing, Expiring, JudgedWork, Leftover, RunningAttempt {
  declare readonly call: Call;
  readonly serial = nextSerial();
  declare beganAt: number;
  stallMark = 0;
  timerSlot = 0;
  deadline: Deadline | undefined;
  missed: MissedDeadline | undefined;
  innerResults: InnerResults | undefined;

  readonly #tools: AttemptTools;
  readonly #pass: Pass;
  readonly #reply: Reply;
  readonly #host: Enclosing | undefined;
  readonly #context: Context;
  #stage: Stage = "leasing";
  /** How much is still running: its own work, and that of the attempts that share its place. */
  #unfinished = 0;
  #deadlineOf: "call" | "attempt" = "call";
  #stopListening: (() => void) | undefined;
  #lease: CallLease | undefined;
  /** Whether its instance had a successor as the work began. */
  #superseded = false;
  #watcher: LeftoverWatcher | undefined;

  constructor(tools: AttemptTools, pass: Pass, reply: Reply) {
    this.call = pass.call;
    this.beganAt = pass.now;
    this.#tools = tools;
    this.#pass = pass;
    this.#reply = reply;
    this.#host = pass.call.host;
    this.#context = new Context(pass.call.attempts + 1, this);
  }

  get working(): boolean {
    return this.#stage === "working";
  }

  get signal(): AbortSignal {
    return this.#context.signal;
  }

  get inner(): InnerResults {
    return (this.innerResults ??= new InnerResults());
  }

  get partition(): Partition {
    return this.call.partition ?? this.innerResults?.partition;
  }

  run(): void {
    if (this.call.canAbort) this.#listenForAbort();
    let lease;
    try {
      lease = this.call.request.lease(this.#context);
    } catch (error) {
      return this.#callOff(unsent("ignored", error));
    }
    if (lease instanceof Promise) this.#awaitLease(lease);
    else this.#work(lease, this.beganAt);
  }

  runWork(): unknown {
    return this.#lease!.run(this.#context);
  }

  workBegan(): void {
    this.#unfinished++;
    this.#host?.workBegan();
  }

  workEnded(): Promise<void> | undefined {
    const disposal = --this.#unfinished === 0 ? this.#end() : undefined;
    void this.#host?.workEnded();
    return disposal;
  }

  withdraw(reason: unknown): void {
    if (this.working) this.#giveUp({ ending: unsent("ignored", reason), blamed: false });
  }

  watch(watcher: LeftoverWatcher): void {
    this.#watcher = watcher;
  }

  expire(): void {
    this.call.inAsyncContext(() => this.#missDeadline());
  }

  /** A method allocates for its closures even if it makes none, so the rare ones have their own. */
  #listenForAbort(): void {
    this.#stopListening = this.call.onAbort(() => {
      const reason: unknown = this.call.aborted?.reason;
      if (this.working) this.#giveUp(this.#tools.judge.aborted(this, reason));
      else this.#callOff(unsent("ignored", reason));
    });
  }

  #awaitLease(lease: Promise<Result<CallLease>>): void {
    const now = this.beganAt;
    if (this.#stage === "leasing") this.#expireIn(this.call.remainingMs(now), now);
    lease.then(
      (result) => {
        if (result.ok) this.#work(result.value, performance.now());
        else this.#callOff(unsent("refused", result.error));
      },
      (error: unknown) => this.#callOff(unsent("ignored", error)),
    );
  }

  /** Ends an attempt whose work has not begun. */
  #callOff(ending: Ending): void {
    if (this.#stage !== "leasing") return;
    this.#stopListening?.();
    void this.#end();
    this.#reply.send(ending);
    if (!ending.ok) Context.abort(this.#context, ending.error);
  }

  #work(lease: CallLease, now: number): void {
    const { call } = this;
    const objection = this.#stage === "leasing" ? this.#pass.beforeWork?.(now, this) : undefined;
    if (objection || this.#stage !== "leasing") {
      lease.release()?.catch(() => {});
      return objection && this.#callOff(objection);
    }
    call.attempts++;
    this.beganAt = now;
    this.stallMark = watchForStalls(now);
    this.#stage = "working";
    this.#lease = lease;
    this.#superseded = lease.superseded;
    const { attemptTimeoutMs } = this.#tools;
    const remainingMs = call.remainingMs(now);
    if (attemptTimeoutMs < remainingMs) this.#deadlineOf = "attempt";
    this.#expireIn(Math.min(attemptTimeoutMs, remainingMs), now);

    this.workBegan();
    try {
      const follow = !this.#host && (call.request.mayNest || this.#pass.trial === true);
      Promise.resolve(enclose(this, follow)).then(
        this.#returned.bind(this),
        this.#threw.bind(this),
      );
    } catch (error) {
      this.#threw(error);
    }
  }

  #returned(value: unknown): void {
    if (!this.working) return void this.workEnded();
    const failure = this.innerResults?.failure;
    const verdict = failure ? this.#verdictOn(failure.error) : "succeeded";
    const work = this.#conclude(verdict, failure?.error, true);
    this.#reply.send({ ok: true, outcome: "succeeded", value, work });
  }

  #threw(error: unknown): void {
    if (!this.working) return void this.workEnded();
    this.#reply.send(this.#endingOf(this.#tools.judge.threw(this, error), true));
  }

  /** Answers a caller who is still waiting. The work keeps its deadline. */
  #giveUp(judgement: Judgement): void {
    this.#reply.send(this.#endingOf(judgement, false));
    Context.abort(this.#context, judgement.ending.error);
  }

  #endingOf({ ending, blamed }: Judgement, hasEnded: boolean): Ending {
    const failure = blamed ? ending : this.innerResults?.failure;
    const otherwise = ending.outcome === "succeeded" ? "succeeded" : "inconclusive";
    const verdict = failure ? this.#verdictOn(failure.error) : otherwise;
    const isolated = failure !== undefined && verdict === "inconclusive";
    return { ...ending, isolated, work: this.#conclude(verdict, failure?.error, hasEnded) };
  }

  #verdictOn(failure: unknown): Verdict {
    const { isIsolated } = this.call.request.options;
    if (isIsolated && holds(isIsolated, failure)) return "inconclusive";
    return this.#superseded ? "superseded" : "failed";
  }

  /** Ends the caller's wait for this attempt, and reports on the work. */
  #conclude(verdict: Verdict, failure: unknown, hasEnded: boolean): Work {
    const endedAt = this.call.clock.now();
    if (verdict === "succeeded") this.#tools.judge.succeeded(this, endedAt);
    this.#stage = "lingering";
    this.#stopListening?.();
    stopWatchingForStalls();
    unfollow(this);
    const disposal = hasEnded ? this.workEnded() : undefined;
    const leftover = this.#unfinished > 0 ? this : undefined;
    const { partition, beganAt } = this;
    return { verdict, failure, partition, beganAt, endedAt, leftover, disposal };
  }

  #expireIn(ms: number, now: number): void {
    this.deadline?.remove(this);
    if (ms === Infinity) return;
    this.deadline = this.#tools.deadlines.set(this, now, ms, this.call.enclosing?.deadline);
  }

  #missDeadline(): void {
    const { call } = this;
    const of = this.#deadlineOf;
    const lease = this.#lease;
    if (lease === undefined) return this.#callOff(call.timedOut());
    const limitMs = of === "call" ? call.timeoutMs : this.#tools.attemptTimeoutMs;
    const error = timeout(call.guard.key, of, limitMs);
    this.missed = { error, limitMs, dueAt: (of === "call" ? call : this).beganAt + limitMs };
    if (this.working) this.#giveUp(this.#tools.judge.missedDeadline(this, this.missed, of));

    this.#stage = "overdue";
    lease.abandon();
    this.#watcher?.overdue(() => lease.invalidate(new Error(STUCK, { cause: error })));
  }

  /** Gives back whatever it still holds. Returns a promise if that disposes something. */
  #end(): Promise<void> | undefined {
    const wasOverdue = this.#stage === "overdue";
    this.#stage = "ended";
    this.deadline?.remove(this);
    this.#watcher?.ended();
    return wasOverdue ? undefined : this.#lease?.release();
  }
}
