import { describeError } from "@switchgear/core";
import type { Moment } from "./load.js";
import { FAILURES_TO_EJECT, Replica, type Address, type Standing } from "./replica.js";

/** How much more a replica must cost to lose a pick. Replicas that are about equal share evenly. */
const CLEARLY_WORSE = 1.5;
/** How long a replica must have gone without a failure to count as sound. */
const SOUND_AFTER_MS = 1_000;

/** One request's turn on a replica. */
export interface Turn {
  readonly replica: Replica;
  readonly standing: Standing;
  readonly began: Moment;
}

/** `inconclusive`: the caller gave up or made a mistake, which says nothing of the replica. */
export type Verdict = "succeeded" | "inconclusive" | { readonly error: unknown };

export interface BalancerListener {
  ejected(replica: Replica, forMs: number, error: unknown): void;
  returned(replica: Replica): void;
}

/** Chooses the replica for each request, ejects those that keep failing, and takes them back. */
export class Balancer {
  replicas: readonly Replica[] = [];
  #picks = 0;

  constructor(private readonly listener: BalancerListener) {}

  /** Keeps what is known of the replicas that stay. */
  update(addresses: readonly Address[]): void {
    const idOf = ({ base, origin }: Address) => `${base} ${origin}`;
    const known = new Map(this.replicas.map((replica) => [idOf(replica.address), replica]));
    const distinct = new Map(addresses.map((address) => [idOf(address), address]));
    this.replicas = Array.from(distinct, ([id, address]) => known.get(id) ?? new Replica(address));
  }

  /** There must be a replica. `tried` are those that have failed this request. */
  begin(tried: readonly Replica[]): Turn {
    const began = { now: performance.now(), picks: ++this.#picks };
    const trial = tried.length === 0 ? this.#beginTrial(began.now) : undefined;
    const replica = trial ?? this.#choose(tried, began);
    replica.load.begin(began.now);
    return { replica, standing: replica.standing, began };
  }

  end({ replica, standing, began }: Turn, verdict: Verdict): void {
    const now = performance.now();
    replica.load.end(began, { now, picks: this.#picks }, verdict === "succeeded");
    // It has been judged since, on requests that were more recent.
    if (standing !== replica.standing) return;
    if (verdict === "succeeded") this.#succeeded(replica, now);
    else if (verdict !== "inconclusive") this.#failed(replica, verdict.error, now);
    else if (standing.state === "trial") replica.standing = { state: "ejected", until: now };
  }

  /** Whether a replica besides `tried` shows no sign of trouble, so that theirs is not the service's. */
  hasSoundReplica(tried: readonly Replica[]): boolean {
    const since = performance.now() - SOUND_AFTER_MS;
    return this.replicas.some(
      (one) => isUp(one) && one.failures === 0 && one.failedAt < since && !tried.includes(one),
    );
  }

  #beginTrial(now: number): Replica | undefined {
    const due = this.replicas.find(
      ({ standing }) => standing.state === "ejected" && standing.until <= now,
    );
    // While all are ejected, all are used anyway.
    if (!due || !this.replicas.some(isUp)) return undefined;
    due.standing = { state: "trial" };
    return due;
  }

  #choose(tried: readonly Replica[], moment: Moment): Replica {
    const { replicas } = this;
    const untried = tried.length === 0 ? replicas : replicas.filter((one) => !tried.includes(one));
    const candidates = untried.length > 0 ? untried : replicas;
    const up = candidates.filter(isUp);
    return up.length > 0 ? betterOfTwo(up, moment) : longestSinceFailure(candidates);
  }

  #succeeded(replica: Replica, now: number): void {
    replica.failures = 0;
    if (isUp(replica)) return;
    // What took them all down has ended, and the first one back should not bear the load alone.
    if (!this.replicas.some(isUp)) {
      for (const other of this.replicas) other.standing = { state: "ejected", until: now };
    }
    replica.standing = { state: "up", since: now };
    this.listener.returned(replica);
  }

  #failed(replica: Replica, error: unknown, now: number): void {
    const { state } = replica.standing;
    replica.failures++;
    replica.failedAt = now;
    replica.lastError = describeError(error);
    if (state === "trial") replica.eject(now);
    else if (state === "up" && replica.failures >= FAILURES_TO_EJECT)
      this.listener.ejected(replica, replica.eject(now), error);
  }
}

function isUp({ standing }: Replica): boolean {
  return standing.state === "up";
}

function betterOfTwo(replicas: readonly Replica[], moment: Moment): Replica {
  const { length } = replicas;
  const index = Math.floor(Math.random() * length);
  const first = replicas[index]!;
  const second = replicas[(index + 1 + Math.floor(Math.random() * (length - 1))) % length]!;
  return first.load.cost(moment) > CLEARLY_WORSE * second.load.cost(moment) ? second : first;
}

/** Takes ejected replicas in turn, so that the one which has come back is soon found. */
function longestSinceFailure(replicas: readonly Replica[]): Replica {
  return replicas.reduce((best, next) => {
    const order = next.load.inFlight - best.load.inFlight || next.failedAt - best.failedAt;
    return order < 0 ? next : best;
  });
}
