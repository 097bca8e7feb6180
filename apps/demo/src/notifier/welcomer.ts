import type { Database, Messaging, Subscription } from "@switchgear/infra";
import { isDuplicate, type Tables } from "../contracts/tables.js";
import { UserCreated, welcomeRoute } from "../contracts/user-created.js";

/** Records one welcome for each user, however often the event is delivered. */
export class Welcomer {
  #subscription: Subscription | undefined;

  constructor(
    private readonly db: Database<Tables>,
    private readonly messaging: Messaging,
  ) {}

  async start(): Promise<void> {
    this.#subscription = await this.messaging.subscribe(welcomeRoute, ({ payload }) =>
      this.#welcome(UserCreated.parse(payload)),
    );
  }

  async stop(): Promise<void> {
    await this.#subscription?.close();
  }

  async #welcome({ id, name }: UserCreated): Promise<void> {
    const welcome = { user_id: id, message: `Welcome, ${name}!`, sent_at: Date.now() };
    try {
      await this.db.insertInto("welcomes").values(welcome).execute();
    } catch (error) {
      if (!isDuplicate(error)) throw error;
    }
  }
}
