import { defineModule, key } from "@switchgear/core";
import { sections } from "../config/sections.js";
import { keys } from "../contracts/keys.js";
import { Outbox } from "./outbox.js";
import { Relay } from "./relay.js";

/** Relays the outbox. It is not critical, so its process starts during an outage. */
export const worker = defineModule("worker", (registry) => {
  registry.registerEager(key<Relay>("worker"), {
    deps: [keys.tables, keys.messaging, sections.outbox, keys.logger],
    create: (db, messaging, settings, logger) =>
      new Relay(new Outbox(db), messaging, settings, logger),
    lifecycle: true,
    critical: false,
  });
});
