import type { HttpService } from "@switchgear/http";
import type { Database, Messaging, Subscription } from "@switchgear/infra";
import { isDuplicate, type Tables } from "../contracts/tables.js";
import { UserCreated, welcomeRoute } from "../contracts/user-created.js";
import { sendMail } from "./send-mail.js";

/** Mails and records one welcome for each user, however often the event is delivered. */
export class Welcomer {
  #subscription: Subscription | undefined;

  constructor(
    private readonly db: Database<Tables>,
    private readonly messaging: Messaging,
    private readonly mailer: HttpService,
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
    const user = await this.db
      .selectFrom("users")
      .leftJoin("welcomes", "welcomes.user_id", "users.id")
      .select(["email", "sent_at"])
      .where("id", "=", id)
      .executeTakeFirst();
    if (!user) throw new Error(`There is no user ${id} to welcome.`);
    if (user.sent_at !== null) return;

    // Mailed before it is recorded: a crash between the two repeats the key, and loses no mail.
    const message = `Welcome, ${name}!`;
    await sendMail(this.mailer, { to: user.email, text: message }, `welcome-${id}`);
    const welcome = { user_id: id, message, sent_at: Date.now() };
    try {
      await this.db.insertInto("welcomes").values(welcome).execute();
    } catch (error) {
      if (!isDuplicate(error)) throw error;
    }
  }
}
