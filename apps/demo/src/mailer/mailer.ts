import { defineModule, key, ref } from "@switchgear/core";
import { keys, Routes, type AddRoutes } from "../contracts/keys.js";
import { loggedMailRoutes } from "./logged-mail.js";

/** Makes this process one replica of the mailer. It needs neither the database nor the broker. */
export const mailer = defineModule("mailer_routes", (registry) => {
  registry.registerLazy(key<AddRoutes>("mailer_routes"), {
    deps: [ref(keys.logger)],
    create: loggedMailRoutes,
    tags: [Routes],
  });
});
