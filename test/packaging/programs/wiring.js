import { defineModule } from "switchgear";

export const sound = defineModule("sound", (registry) => {
  registry.registerLazy("database", () => ({}));
  registry.registerLazy("users", { deps: ["database"], create: () => ({}) });
});

export const broken = defineModule("broken", (registry) => {
  registry.registerLazy("users", { deps: ["database"], create: () => ({}) });
});
