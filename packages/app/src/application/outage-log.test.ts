import { defineModule } from "@switchgear/core";
import { expect, it, onTestFinished } from "vitest";
import { recordingLogger } from "../../test/recording-logger.js";
import { scriptedGuard } from "../../test/scripted-guard.js";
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

it("logs each notice that a component gives, with its cause", async () => {
  const logger = recordingLogger();
  await using app = await createApp({ logger });
  app.container.registerEager("broker", ({ notice }) => {
    for (const id of [1, 2]) notice("dead_letter", `Gave up on ${id}.`, new Error("token=abc"));
  });
  expect(logger.lines).toEqual([
    "warn: broker: Gave up on 1. Cause: token=***",
    "warn: broker: Gave up on 2. Cause: token=***",
  ]);
});

async function guardedApp() {
  const logger = recordingLogger();
  const { policy, become } = scriptedGuard();
  const spec = { create: () => ({}), policy };
  const wiring = defineModule("wiring", (registry) => void registry.registerEager("pay", spec));
  const app = await createApp({ modules: [wiring], logger });
  onTestFinished(() => app.close());
  await app.start();
  const { container } = app;
  const die = () => container.invalidate("pay", { reason: new Error("check failed") });
  // Describing a key makes its guard, as its first call would.
  container.registrations();
  return { container, spec, become, die, lines: logger.lines };
}

it("logs a call circuit's outage once, however many trials fail, and then its closing", async () => {
  const { become, die, lines } = await guardedApp();
  for (const trial of [1, 2, 3]) {
    become("open", `503 on trial ${trial}`);
    await die();
    become("half-open", `503 on trial ${trial}`);
  }
  become("closed");
  become("open", "502");
  expect(lines).toEqual([
    "warn: pay has an open call circuit: 503 on trial 1",
    "warn: pay died: check failed",
    "info: pay has a closed call circuit again.",
    "warn: pay has an open call circuit: 502",
  ]);
});

it("logs a hold and its end once each, though both circuits change", async () => {
  const { container, die, lines } = await guardedApp();
  container.setCircuit("pay", "open");
  container.setCircuit("pay", "closed");
  await die();
  expect(lines).toEqual([
    "warn: pay is held open.",
    "info: pay is no longer held open.",
    "warn: pay died: check failed",
    "info: pay is up.",
  ]);
});

it("logs that a held key's replacement is not held", async () => {
  const { container, spec, lines } = await guardedApp();
  const unguarded = { ...spec, policy: { attach: spec.policy.attach }, replace: true };
  container.registerLazy("pay", unguarded).setCircuit("pay", "open");
  container.registerLazy("pay", unguarded);
  expect(lines).toEqual(["warn: pay is held open.", "info: pay is no longer held open."]);
});
