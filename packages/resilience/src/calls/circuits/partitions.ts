import { type GuardHost, type PartitionInfo, redact } from "@switchgear/core";
import type { Partition } from "../ending.js";
import type { CallSettings } from "../settings.js";
import { type Cause, Circuit } from "./circuit.js";

const MOST_KEPT = 256;
/** A partition that nobody calls any more would otherwise keep health `degraded` for ever. */
const FORGOTTEN_AFTER_MS = 60_000;
const LONGEST_NAME = 200;

/** The circuits of the partitions that have been opened. A partition that is well needs none. */
export class Partitions {
  /** In the order in which they were last opened. */
  readonly #circuits = new Map<Partition, Circuit>();

  constructor(
    private readonly settings: CallSettings["breaker"],
    private readonly host: GuardHost,
  ) {}

  get(partition: Partition): Circuit | undefined {
    return this.#circuits.size > 0 ? this.#circuits.get(partition) : undefined;
  }

  open(partition: Partition, cause: Cause): void {
    const circuit = this.get(partition) ?? this.#create(partition);
    this.#circuits.delete(partition);
    if (this.#circuits.size >= MOST_KEPT) this.#makeRoom();
    this.#circuits.set(partition, circuit);
    circuit.open(cause);
  }

  describe(): PartitionInfo[] {
    this.#forget([...this.#circuits].filter(([, circuit]) => isForsaken(circuit)));
    const infos: PartitionInfo[] = [];
    for (const [partition, circuit] of this.#circuits) {
      const { state, retryAfterMs, cause } = circuit;
      if (state === "closed") continue;
      const error = cause ? { ...cause.info } : null;
      infos.push({ partition: shownName(partition), circuit: state, retryAfterMs, error });
    }
    return infos;
  }

  closeAll(): void {
    this.#forget([...this.#circuits]);
  }

  dispose(): void {
    for (const circuit of this.#circuits.values()) circuit.dispose();
  }

  #create(partition: Partition): Circuit {
    const circuit: Circuit = new Circuit(this.settings, (state) => {
      const error = circuit.cause ? { ...circuit.cause.info } : null;
      this.host.partitionChanged?.(shownName(partition), state, error);
    });
    return circuit;
  }

  /** A closed circuit is kept only to know a relapse, so it is the first to go. */
  #makeRoom(): void {
    const entries = [...this.#circuits];
    this.#forget([entries.find(([, { state }]) => state === "closed") ?? entries[0]!]);
  }

  /** All are gone before any is announced, because a listener may ask for a report. */
  #forget(entries: [Partition, Circuit][]): void {
    for (const [partition] of entries) this.#circuits.delete(partition);
    for (const [, circuit] of entries) circuit.set("closed");
  }
}

function isForsaken({ state, activeAt }: Circuit): boolean {
  return state === "half-open" && performance.now() - activeAt >= FORGOTTEN_AFTER_MS;
}

/** A partition is often a path, which may hold a token. */
export function shownName(partition: Partition): string | null {
  return partition === undefined ? null : redact(partition).slice(0, LONGEST_NAME);
}
