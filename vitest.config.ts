import { defineConfig } from "vitest/config";

export default defineConfig({
  // The default spares one core, which on a small machine is half of it.
  test: { projects: ["packages/*", "apps/demo", "test"], maxWorkers: "100%" },
});
