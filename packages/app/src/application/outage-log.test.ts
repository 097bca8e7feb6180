import { defineModule } from "@switchgear/core";
import { expect, it } from "vitest";
import { createApp } from "../index.js";

it("logs a death, a failed rebuild and the recovery, for the key at fault only", async () => {
  const lines = [];
  const logger = Object.fromEntries(
    ["info", "warn", "error"].map((level) => [level, (line) => lines.push(`${level} ${line}`)]),
  );
  let down = false;
  const wiring = defineModule("wiring", (registry) => {
    registry
      .registerLazy("db", async () => (down ? Promise.reject(new Error("refused")) : {}))
      .registerEager("api", { deps: ["db"], create: () => ({}) });
  });
  await using app = await createApp({ modules: [wiring], logger });
  await app.start();
  lines.length = 0;

  down = true;
  await app.container.invalidate("db", { reason: new Error("lost pg://a:secret@db") });
  down = false;
  await app.container.resolve("api");
  expect(lines).toEqual([
    "warn db died: lost pg://a:***@db",
    'warn db is down. Cannot build "db": its constructor threw: refused',
    "info db is up.",
  ]);
});
