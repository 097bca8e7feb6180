import { defineModule } from "@switchgear/core";
import { keys } from "../contracts/keys.js";
import { userCreatedEvent } from "../contracts/user-created.js";

/**
 * Makes up for an MQTT broker, which confirms a message before it is on disk. With each new connection,
 * whoever is still without a welcome is announced again. An event that was not lost is only a repeat.
 */
export const resend = defineModule("resend", (registry) => {
  registry.registerEager("resend", {
    deps: [keys.tables, keys.messaging],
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
