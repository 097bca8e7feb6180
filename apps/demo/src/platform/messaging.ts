import { defineModule, key, type Module, type Policy } from "@switchgear/core";
import { messagingModule, type MessagingSettings } from "@switchgear/infra";
import { sections } from "../config/sections.js";
import { startBroker } from "../embedded/broker.js";
import type { EmbeddedServer } from "../embedded/embedded-server.js";

const Embedded = key<EmbeddedServer>("embedded_broker");
const Settings = key<MessagingSettings>("messaging_settings");

/** `messaging`, on the configured broker or else an embedded one. */
export function messaging(policy: Policy): Module {
  return defineModule("platform.messaging", (registry) => {
    registry
      .registerLazy(Embedded, startBroker)
      .registerEager(Settings, {
        deps: [sections.messaging],
        create: async ({ url, ...rest }, { resolve }) => ({
          ...rest,
          url: url ?? (await resolve(Embedded)).url,
        }),
      })
      // Not critical: an API in the same process must stay in traffic while the broker is down.
      .load(messagingModule({ settings: Settings, policy, critical: false }));
  });
}
