import { defineModule } from "switchgear";

export default defineModule("audit", (registry) => {
  registry.registerSingleton("audit", "from a plugin");
});
