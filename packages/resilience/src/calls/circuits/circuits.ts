import {
  type CircuitState,
  describeError,
  type GuardHost,
  type SwitchgearError,
} from "@switchgear/core";
import { holds } from "../../causes.js";
import { isUnreachable } from "../../unavailable.js";
import type { Partition, Verdict, Work } from "../ending.js";
import { refusal } from "../errors.js";
import type { CallSettings } from "../settings.js";
import { type Cause, Circuit, type Ticket } from "./circuit.js";
import { FailureWindow } from "./failure-window.js";
import { Partitions, shownName } from "./partitions.js";

/** What an attempt holds of the key's circuit, and of its partition's if that has one. */
export interface Tickets {
  readonly partition: Partition;
  readonly ofKey: Ticket | undefined;
  readonly ofPartition: Ticket | undefined;
}

/** A key's call circuit and those of its partitions. It decides which of them failures open. */
export class Circuits {
  readonly #host: GuardHost;
  readonly #key: Circuit;
  readonly #partitions: Partitions;
  readonly #window: FailureWindow;
  #hasPartitions = false;
  #plain: Tickets | undefined;
  #disposed = false;

  constructor(
    settings: CallSettings["breaker"],
    host: GuardHost,
    changed: (state: CircuitState) => void,
  ) {
    this.#host = host;
    this.#partitions = new Partitions(settings, host);
    this.#window = new FailureWindow(settings);
    this.#key = new Circuit(settings, (state) => {
      this.#window.clear();
      changed(state);
      host.circuitChanged(state, this.#error);
    });
  }

  areClosed(partition: Partition): boolean {
    const own = this.#partitions.get(partition);
    return this.#key.state === "closed" && (own === undefined || own.state === "closed");
  }

  /** The error for an attempt that may not begin now, if it may not. */
  refusal(partition: Partition): SwitchgearError | undefined {
    return this.#key.admits() ? this.#refusalBy(partition) : this.#refusalByKey();
  }

  /** Begins an attempt that has no {@link refusal}. Its tickets must be given to {@link leave}, once. */
  enter(partition: Partition): Tickets {
    const ofKey = this.#key.enter();
    if (partition === undefined && !this.#hasPartitions) return this.#plainTickets(ofKey);
    this.#hasPartitions = true;
    return { partition, ofKey, ofPartition: this.#partitions.get(partition)?.enter() };
  }

  /** A call within a host shares the host's trial, and needs one only for a partition of its own. */
  refusalWithinHost(partition: Partition): SwitchgearError | undefined {
    if (this.#key.state === "open") return this.#refusalByKey();
    return partition === undefined ? undefined : this.#refusalBy(partition);
  }

  enterWithinHost(partition: Partition): Tickets {
    if (partition === undefined) return { partition, ofKey: undefined, ofPartition: undefined };
    this.#hasPartitions = true;
    return { partition, ofKey: undefined, ofPartition: this.#partitions.get(partition)?.enter() };
  }

  leave(tickets: Tickets, verdict: Verdict, work: Work | undefined): void {
    // A dead instance that somebody has kept must not shut out its successor. If this was a trial,
    // it stays spent, so that such calls cannot all pass for trials.
    if (verdict === "superseded" || this.#disposed) return;
    const answerable = work !== undefined && this.#isKeyAnswerableFor(work);
    if (tickets.ofPartition?.state === "half-open") this.#endPartitionTrial(tickets, verdict, work);
    if (!this.#key.isCurrent(tickets.ofKey)) return;

    const counts = answerable && verdict !== "inconclusive";
    if (counts) this.#window.add(work.partition, verdict === "failed" ? failureOf(work) : verdict);
    if (tickets.ofKey?.state === "closed") {
      // It may be a success that brings the window up to its minimum.
      if (counts && this.#window.tripped) this.#trip();
    } else if (counts && verdict === "failed") this.#failTrial(work);
    else this.#key.endTrial(verdict);
  }

  describe() {
    const { state: circuit, retryAfterMs } = this.#key;
    const partitions = this.#hasPartitions && { partitions: this.#partitions.describe() };
    return { circuit, retryAfterMs, error: this.#error, ...partitions };
  }

  set(state: "open" | "closed"): void {
    this.#window.clear();
    if (state === "closed") this.#partitions.closeAll();
    this.#key.set(state);
  }

  dispose(): void {
    this.#disposed = true;
    this.#key.dispose();
    this.#partitions.dispose();
  }

  get #error() {
    return this.#key.cause ? { ...this.#key.cause.info } : null;
  }

  /** On a key with no partitions, all the attempts of one phase hold the same. */
  #plainTickets(ofKey: Ticket): Tickets {
    if (this.#plain?.ofKey === ofKey) return this.#plain;
    return (this.#plain = { partition: undefined, ofKey, ofPartition: undefined });
  }

  /** The key does not answer for work that overlapped an opening of its partition. */
  #isKeyAnswerableFor({ partition, beganAt }: Work): boolean {
    const own = this.#partitions.get(partition);
    return own === undefined || (own.state === "closed" && own.activeAt <= beganAt);
  }

  #endPartitionTrial(tickets: Tickets, verdict: Verdict, work: Work | undefined): void {
    const { partition, ofPartition } = tickets;
    const circuit = this.#partitions.get(partition);
    if (!circuit?.isCurrent(ofPartition)) return;
    if (verdict === "failed") this.#partitions.open(partition, this.#causeOf(work?.failure));
    else circuit.endTrial(verdict);
  }

  #trip(): void {
    const { lastError } = this.#window;
    const culprits = holds(isUnreachable, lastError) ? [] : this.#window.culprits();
    if (culprits.length === 0) this.#key.open(this.#causeOf(lastError));
    for (const culprit of culprits) this.#openPartition(culprit.partition, culprit.lastError);
  }

  /** A dependency that has come back but for one part must not stay shut for the sake of that part. */
  #failTrial({ partition, failure }: Work): void {
    const mayBeItsOwn = this.#hasPartitions && !holds(isUnreachable, failure);
    if (mayBeItsOwn && this.#window.hasSoundBesides(partition)) this.#key.endTrial("inconclusive");
    else this.#key.open(this.#causeOf(failure));
    // From now on it has trials of its own, so a busy partition cannot spoil all of the key's.
    if (mayBeItsOwn) this.#openPartition(partition, failure);
  }

  #openPartition(partition: Partition, error: unknown): void {
    this.#window.setAside(partition);
    this.#partitions.open(partition, this.#causeOf(error));
  }

  #causeOf(error: unknown): Cause {
    return { error, info: { ...describeError(error), key: this.#host.key } };
  }

  #refusalByKey(): SwitchgearError {
    return this.#circuitOpen(this.#key, "its call circuit");
  }

  #refusalBy(partition: Partition): SwitchgearError | undefined {
    const circuit = this.#partitions.get(partition);
    if (circuit === undefined || circuit.admits()) return undefined;
    const name = shownName(partition);
    const whose = name === null ? "calls with no partition" : `partition ${JSON.stringify(name)}`;
    return this.#circuitOpen(circuit, `the circuit of its ${whose}`);
  }

  #circuitOpen(circuit: Circuit, subject: string): SwitchgearError {
    const { held, cause, refusedForMs: retryAfterMs } = circuit;
    const problem = held
      ? "its circuit is held open. Close it with setCircuit()."
      : `${subject} is open. Try again in ${retryAfterMs} ms. Last error: ${cause?.info.message}`;
    return refusal(this.#host.key, "CIRCUIT_OPEN", problem, { retryAfterMs, cause: cause?.error });
  }
}

function failureOf({ failure }: Work): { error: unknown } {
  return { error: failure };
}
