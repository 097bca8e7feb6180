import { defineModule, key, ref, type Module, type Policy } from "@switchgear/core";
import { httpServiceModule, type HttpServiceSettings } from "@switchgear/http";
import { sections } from "../config/sections.js";
import { keys } from "../contracts/keys.js";
import { startReplicas, type Replicas } from "../embedded/replicas.js";
import { loggedMailRoutes } from "../mailer/logged-mail.js";

const Embedded = key<Replicas>("embedded_mailer");
const Settings = key<HttpServiceSettings>("mailer_settings");

/** `mailer`, on the configured replicas or else three embedded ones. */
export function mailerClient(policy: Policy): Module {
  return defineModule("platform.mailer", (registry) => {
    registry
      .registerLazy(Embedded, {
        deps: [ref(keys.logger)],
        create(logger) {
          // One sender behind all three, so that each knows the keys that the others have seen.
          const routes = loggedMailRoutes(logger);
          return startReplicas([routes, routes, routes]);
        },
      })
      .registerEager(Settings, {
        deps: [sections.mailer],
        create: async ({ url }, { resolve }) => ({ url: url ?? (await resolve(Embedded)).urls }),
      })
      .load(httpServiceModule({ key: keys.mailer, settings: Settings, policy }));
  });
}
