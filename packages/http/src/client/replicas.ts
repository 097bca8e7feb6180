import { describeError, type Context } from "@switchgear/core";
import { UnavailableError } from "@switchgear/resilience";
import { Balancer } from "../balancing/balancer.js";
import type { Address } from "../balancing/replica.js";
import { Discovery } from "../discovery/discovery.js";
import { sourceOf } from "../discovery/source.js";
import type { Connections } from "./connections.js";
import type { Service } from "./settings.js";

/** Keeps a service's balancer and connections in step with discovery, and reports what changes. */
export class Replicas {
  readonly balancer: Balancer;
  readonly #discovery: Discovery | undefined;

  constructor(
    private readonly service: Service,
    private readonly connections: Connections,
    notice: Context["notice"],
  ) {
    this.balancer = new Balancer({
      ejected: ({ address, failures }, forMs, error) => {
        const message = `${address.origin} failed ${failures} times in a row, and is ejected for ${forMs} ms.`;
        notice("replica_ejected", message, error);
        void this.lookUp();
      },
      returned: ({ address }) => notice("replica_returned", `${address.origin} serves again.`),
    });
    const source = sourceOf(service);
    if (!source) this.#update(service.bases.map(({ origin }, base) => ({ origin, base })));
    this.#discovery =
      source &&
      new Discovery(source, service.lookupIntervalMs, {
        found: (addresses) => this.#update(addresses),
        failing: (error) => {
          const message = `Its replicas cannot be looked up. It keeps the ${this.count} that it knows.`;
          notice("lookup_failed", message, error);
        },
        recovered: () => notice("lookup_recovered", "Its replicas can be looked up again."),
      });
  }

  get count(): number {
    return this.balancer.replicas.length;
  }

  async lookUp(): Promise<void> {
    await this.#discovery?.lookUp();
  }

  /** For a service of which no lookup has yet succeeded. */
  async findAny(): Promise<void> {
    await this.lookUp();
    if (this.count > 0) return;
    const cause = this.#discovery?.failure?.error;
    const message = `No replica of "${this.service.name}" is known. ${describeError(cause).message}`;
    // The code that `isUnavailable` knows.
    throw new UnavailableError(message, { cause });
  }

  describe() {
    const now = performance.now();
    return {
      replicas: this.balancer.replicas.map((replica) => replica.describe(now)),
      lookupError: this.#discovery?.describe() ?? null,
    };
  }

  close(): void {
    this.#discovery?.close();
  }

  #update(addresses: readonly Address[]): void {
    this.balancer.update(addresses);
    this.connections.keepOnly(new Set(addresses.map(({ origin }) => origin)));
  }
}
