import type { GuardHost } from "@switchgear/core";
import { retryAfterOf } from "../../causes.js";
import { wholeMs } from "../../circuit/reset.js";
import type { Call } from "../call.js";
import type { LinkedCall } from "../enclosing.js";
import { type Ending, unsent } from "../ending.js";
import { refusal } from "../errors.js";
import type { RateSettings } from "../settings.js";
import { LocalTurns } from "../rate/local-turns.js";
import { SharedTurns } from "../rate/shared-turns.js";
import { type Denial, slackMsOf, type Turn, type Turns } from "../rate/turns.js";
import { type Reply, type Pass, resumed, type Strategy, withHook } from "../strategy.js";

/** The pause when a throttled answer names none, unless `perMs` is shorter. */
const DEFAULT_PAUSE_MS = 1_000;
/** One absurd `Retry-After` must not shut a key for good. `perMs` may be longer. */
const LONGEST_PAUSE_MS = 3_600_000;

/** The ending of an attempt that came to its work too late for its turn, and needs another. */
const LAPSED = unsent("refused", undefined);

/** Lets no more than `limit` attempts begin in any `perMs`, and none while the dependency asks for a pause. */
export class Rate implements Strategy {
  readonly #turns: Turns;
  /** When the work began, of each `container.call` whose turn no inner call has used yet. */
  readonly #unusedTurns = new WeakMap<LinkedCall, number>();
  readonly #totals = { waited: 0, waitedMs: 0, throttled: 0 };

  constructor(
    private readonly next: Strategy,
    private readonly settings: RateSettings,
    private readonly host: GuardHost,
  ) {
    const { store } = settings;
    this.#turns = store ? new SharedTurns(settings, store, host) : new LocalTurns(settings);
  }

  run(pass: Pass, reply: Reply): void {
    const send = (ending: Ending) => {
      if (!ending.ok && ending.throttled) this.#pause(ending.error);
      reply.send(ending);
    };
    if (this.#useTurnOfHost(pass)) this.next.run(pass, { send });
    else this.#takeTurn(pass, pass.now + this.settings.maxWaitMs, { send });
  }

  describe() {
    const { waited, waitedMs, throttled } = this.#totals;
    const totals = { waited, waitedMs: Math.round(waitedMs), throttled };
    return { rate: { ...this.#turns.describe(), perMs: this.settings.perMs, ...totals } };
  }

  setCircuit(circuit: "open" | "closed"): void {
    if (circuit === "closed") this.#turns.resume();
  }

  /** A `container.call` of a method that guards itself sends one request, and so takes one turn. */
  #useTurnOfHost({ call: { host }, now }: Pass): boolean {
    const beganAt = host && this.#unusedTurns.get(host.call);
    if (!host || beganAt === undefined) return false;
    this.#unusedTurns.delete(host.call);
    return now - beganAt <= slackMsOf(this.settings);
  }

  #takeTurn(pass: Pass, latestAt: number, reply: Reply): void {
    const { call, now } = pass;
    const obstacle = call.obstacle(now);
    if (obstacle) return reply.send(obstacle);
    const mayWait = !pass.optional && !call.request.closing;
    const answer = this.#turns.take(call, now, mayWait ? latestAt : now);
    const go = (after: Pass, turn: Turn | Denial) => {
      if ("begin" in turn) this.#begin(after, turn, latestAt, reply);
      else reply.send(call.obstacle(after.now) ?? this.#refuse(call, turn));
    };
    if (!(answer instanceof Promise)) return go(pass, answer);
    answer.then(
      (turn) => go(resumed(pass), turn),
      (error: unknown) => reply.send(unsent("ignored", error)),
    );
  }

  /** The attempt may still wait for a place or a build, so its turn is checked as its work begins. */
  #begin(pass: Pass, turn: Turn, latestAt: number, reply: Reply): void {
    const { call } = pass;
    const withTurn = withHook(pass, (now) => {
      if (!turn.begin(now)) return LAPSED;
      if (turn.waitedMs > 0) this.#totals.waited++;
      this.#totals.waitedMs += turn.waitedMs;
      if (call.request.mayNest) this.#unusedTurns.set(call, now);
      return undefined;
    });
    const send = (ending: Ending) => {
      turn.end(ending.work?.endedAt);
      if (ending === LAPSED) this.#takeTurn(resumed(pass), latestAt, reply);
      else reply.send(ending);
    };
    this.next.run(withTurn, { send });
  }

  #pause(error: unknown): void {
    const { perMs } = this.settings;
    const askedMs = retryAfterOf(error) ?? Math.min(perMs, DEFAULT_PAUSE_MS);
    this.#totals.throttled++;
    this.#turns.pause(Math.min(askedMs, Math.max(perMs, LONGEST_PAUSE_MS)));
  }

  #refuse(call: Call, { waitMs }: Denial): Ending {
    const { key } = this.host;
    if (call.request.closing) {
      const problem = "its turn under calls.rate has not come, and the container is closing.";
      return unsent("refused", refusal(key, "CLOSED", problem));
    }
    const retryAfterMs = wholeMs(waitMs);
    const problem = `${this.#whyNoTurn()}, and this call cannot wait for its turn. Try again in ${retryAfterMs} ms.`;
    return unsent("refused", refusal(key, "OVERLOADED", problem, { retryAfterMs }));
  }

  #whyNoTurn(): string {
    const { limit, pausedForMs, store } = this.#turns.describe();
    const rate = `${limit} in ${this.settings.perMs} ms`;
    if (pausedForMs !== null) return "it has asked for a pause";
    if (store === "shared") return `its replicas are at their calls.rate of ${rate}, or paused`;
    if (store === "away") return `this process keeps to ${rate} while calls.rate.store is away`;
    return `it is at its calls.rate of ${rate}`;
  }
}
