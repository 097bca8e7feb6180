import type { Partition } from "../ending.js";

interface WindowSettings {
  readonly failureRate: number;
  readonly windowCalls: number;
  readonly minimumCalls: number;
}

/** An attempt that is `set aside` has opened its partition. It still makes older attempts age. */
type Result = "succeeded" | "set aside" | { readonly error: unknown };

/** How one partition has fared in the window. */
interface Standing {
  readonly partition: Partition;
  attempts: number;
  failures: number;
  lastError: unknown;
  /** Whether its latest attempt succeeded. */
  sound: boolean;
}

/** The latest attempts of a key, however long they took, and whose they were. */
export class FailureWindow {
  /** Two rings, once they are full. */
  #results: Result[] = [];
  #partitions: Partition[] = [];
  #next = 0;
  #attempts = 0;
  #failures = 0;

  constructor(private readonly settings: WindowSettings) {}

  /** Whether so many have failed that a closed circuit should open. */
  get tripped(): boolean {
    const { failureRate, minimumCalls } = this.settings;
    if (this.#failures === 0) return false;
    return this.#attempts >= minimumCalls && this.#failures / this.#attempts >= failureRate;
  }

  get lastError(): unknown {
    for (const index of this.#newestFirst()) {
      const result = this.#results[index];
      if (typeof result === "object") return result.error;
    }
    return undefined;
  }

  add(partition: Partition, result: "succeeded" | { error: unknown }): void {
    const index = this.#next;
    this.#next = index + 1 < this.settings.windowCalls ? index + 1 : 0;
    if (this.#results[index] === result && this.#partitions[index] === partition) return;
    this.#discount(index);
    this.#results[index] = result;
    this.#partitions[index] = partition;
    this.#attempts++;
    if (result !== "succeeded") this.#failures++;
  }

  /** The partitions that are to blame for the failures. It names none unless another is sound. */
  culprits(): readonly Pick<Standing, "partition" | "lastError">[] {
    const all = this.#standings();
    const failing = all.filter((one) => one.failures / one.attempts >= this.settings.failureRate);
    // One stray failure is not enough while there is a likelier culprit.
    const likeliest = preferring(failing, (one) => one.failures > 1);
    const culprits = preferring(likeliest, (one) => !one.sound);
    return all.some((one) => one.sound && !culprits.includes(one)) ? culprits : [];
  }

  hasSoundBesides(partition: Partition): boolean {
    return this.#standings().some((one) => one.sound && one.partition !== partition);
  }

  setAside(partition: Partition): void {
    for (const index of this.#newestFirst()) {
      if (this.#partitions[index] !== partition) continue;
      this.#discount(index);
      this.#results[index] = "set aside";
    }
  }

  clear(): void {
    this.#results = [];
    this.#partitions = [];
    this.#next = this.#attempts = this.#failures = 0;
  }

  #discount(index: number): void {
    const result = this.#results[index] ?? "set aside";
    if (result === "set aside") return;
    this.#attempts--;
    if (result !== "succeeded") this.#failures--;
  }

  #standings(): Standing[] {
    const standings = new Map<Partition, Standing>();
    for (const index of this.#newestFirst()) {
      const [result, partition] = [this.#results[index]!, this.#partitions[index]];
      if (result === "set aside") continue;
      const sound = result === "succeeded";
      const fresh = { partition, attempts: 0, failures: 0, lastError: undefined, sound };
      const standing: Standing = standings.get(partition) ?? fresh;
      standings.set(partition, standing);
      standing.attempts++;
      if (!sound && standing.failures++ === 0) standing.lastError = result.error;
    }
    return [...standings.values()];
  }

  *#newestFirst(): Generator<number> {
    const { length } = this.#results;
    for (let age = 1; age <= length; age++) yield (this.#next - age + length) % length;
  }
}

/** Those for which `test` holds, or all if it holds for none. */
function preferring<T>(all: T[], test: (one: T) => boolean): T[] {
  const preferred = all.filter(test);
  return preferred.length > 0 ? preferred : all;
}
