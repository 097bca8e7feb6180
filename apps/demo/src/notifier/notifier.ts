import { defineModule, key } from "@switchgear/core";
import { keys } from "../contracts/keys.js";
import { Welcomer } from "./welcomer.js";

/** Welcomes new users. While either server is down it is stopped, and the queue keeps its work. */
export const notifier = defineModule("notifier", (registry) => {
  registry.registerEager(key<Welcomer>("notifier"), {
    deps: [keys.tables, keys.messaging, keys.mailer],
    create: (db, messaging, mailer) => new Welcomer(db, messaging, mailer),
    lifecycle: true,
    critical: false,
  });
});
