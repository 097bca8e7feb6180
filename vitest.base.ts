import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

/** What every test project shares. Tests read the packages' sources, so they need no build. */
export const base = {
  resolve: {
    alias: [
      { find: "@switchgear/core/testing", replacement: source("core/src/testing") },
      {
        find: /^@switchgear\/(core|resilience|inspect|app|infra|http)$/,
        replacement: source("$1/src/index"),
      },
    ],
  },
  test: { execArgv: ["--expose-gc"], testTimeout: 20_000, hookTimeout: 30_000 },
} satisfies ViteUserConfig;
