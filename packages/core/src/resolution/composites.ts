import { seenFrom, SwitchgearError } from "../errors/switchgear-error.js";
import type { ErrorCode } from "../errors/switchgear-error.js";
import type { Instance, Supply } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { ignore } from "../timing/later.js";

/** A value that needs no build. */
export function constant(value: unknown): Supply {
  return { ready: true, value, stale: false, settled: () => Promise.resolve(), awaited: () => [] };
}

/** Several supplies as one array. */
export class Group implements Supply {
  constructor(private readonly parts: readonly Supply[]) {}

  get ready(): boolean {
    return this.parts.every((part) => part.ready);
  }

  get value(): unknown[] {
    return this.parts.map((part) => part.value);
  }

  get stale(): boolean {
    return this.parts.some((part) => part.stale);
  }

  settled(): Promise<void> {
    const pending = this.parts.filter((part) => !part.ready);
    return Promise.all(pending.map((part) => part.settled())).then(ignore);
  }

  awaited(): Instance[] {
    return this.parts.flatMap((part) => part.awaited());
  }
}

/** A supply that is still being built, whose failure goes to `recover`: to rethrow, or forgive. */
export class Guarded implements Supply {
  #forgiven = false;

  constructor(
    private readonly inner: Supply,
    private readonly recover: (error: unknown) => void,
  ) {}

  get ready(): boolean {
    return this.#forgiven || this.inner.ready;
  }

  get value(): unknown {
    return this.#forgiven ? undefined : this.inner.value;
  }

  get stale(): boolean {
    return this.inner.stale;
  }

  settled(): Promise<void> {
    return this.inner.settled().catch((error: unknown) => {
      if (this.inner.stale) throw error;
      this.recover(error);
      this.#forgiven = true;
    });
  }

  awaited(): Instance[] {
    return this.inner.awaited();
  }
}

/** Failures that no outage explains, so going on without the dependency would hide a mistake. */
const NEVER_OPTIONAL: readonly ErrorCode[] = ["CYCLE", "CAPTIVE", "LIMIT_EXCEEDED", "CLOSED"];

export function rethrowUnlessForgivable(error: unknown): void {
  if (!(error instanceof SwitchgearError) || NEVER_OPTIONAL.includes(error.code)) throw error;
}

/** Puts the aliases that led to a failure at the head of its path. */
export function rethrowThrough(aliases: readonly Registration[], error: unknown): never {
  throw aliases.reduceRight((seen, alias) => seenFrom(alias, seen), error as SwitchgearError);
}
