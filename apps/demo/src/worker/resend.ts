import { defineModule } from "@switchgear/core";
import { keys } from "../contracts/keys.js";
import { userCreatedEvent } from "../contracts/user-created.js";

/**
 * Makes up for a broker that loses its queue with the process: whoever is still without a welcome
 * is announced again. An event that was not lost after all is only a repeat.
 */
export const resend = defineModule("resend", (registry) => {
  registry.registerEager("resend", {
    deps: [keys.tables],
    async create(db) {
      const unwelcomed = await db
        .selectFrom("users")
        .leftJoin("welcomes", "welcomes.user_id", "users.id")
        .select(["id", "name"])
        .where("user_id", "is", null)
        .execute();
      for (const user of unwelcomed) {
        await db.insertInto("outbox").values(userCreatedEvent(user)).execute();
      }
    },
    critical: false,
  });
});
