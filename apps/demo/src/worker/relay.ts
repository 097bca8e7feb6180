import { setTimeout as sleep } from "node:timers/promises";
import type { HookContext } from "@switchgear/core";
import { isUnavailable, type Logger, type Messaging } from "@switchgear/infra";
import type { Config } from "../config/schema.js";
import { welcomeRoute } from "../contracts/user-created.js";
import type { Outbox, OutboxEvent } from "./outbox.js";

/** Moves events from the outbox to the broker, at least once. It has no code for reconnecting. */
export class Relay {
  constructor(
    private readonly outbox: Outbox,
    private readonly messaging: Messaging,
    private readonly settings: Config["outbox"],
    private readonly logger: Logger,
  ) {}

  /** A broker drops what no queue wants, and the notifier may never have run. */
  start(): Promise<void> {
    return this.messaging.declare(welcomeRoute);
  }

  async run({ signal }: HookContext): Promise<void> {
    const { batchSize, pollMs } = this.settings;
    while (!signal.aborted) {
      const batch = (await this.outbox.due(batchSize).catch(this.#report)) ?? [];
      const sent = await Promise.all(batch.map((event) => this.#send(event).catch(this.#report)));
      if (!sent.includes(true)) await sleep(pollMs, undefined, { signal });
    }
  }

  async #send(due: OutboxEvent): Promise<boolean> {
    const event = await this.outbox.reschedule(due, Date.now() + this.settings.claimMs);
    if (!event) return false;
    try {
      await this.messaging.publish(event.topic, JSON.parse(event.payload));
    } catch (error) {
      // An event that is itself at fault stays claimed, so that it holds up no other.
      if (isUnavailable(error)) await this.outbox.reschedule(event, Date.now());
      throw error;
    }
    await this.outbox.remove(event);
    return true;
  }

  /** An outage is the container's to log, and to mend by replacing this relay. */
  readonly #report = (error: unknown): undefined => {
    if (!isUnavailable(error)) this.logger.error({ err: error }, "The outbox was not relayed.");
  };
}
