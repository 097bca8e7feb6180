import { defineModule } from "@switchgear/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { recordingLogger } from "../../test/recording-logger.js";
import { createApp } from "../index.js";

it("keeps a key and a notice on one line, with nothing that commands a terminal", async () => {
  const logger = recordingLogger();
  const noisy = defineModule("noisy", (registry) => {
    registry.registerEager("a\n  b", ({ notice }) => notice("odd", "c\r\nStarted.\x1b[2J\u202e"));
  });
  await using app = await createApp({ logger, modules: [noisy], processEnv: {} });
  await app.start();
  expect(logger.lines).toEqual([String.raw`warn: a\n  b: c\u000d\nStarted.\u001b[2J\u202e`]);
});

it("writes to standard error what an asynchronous logger fails to log", async () => {
  const written = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => written.mockRestore());
  const info = vi.fn().mockRejectedValue(new Error("The collector is down."));
  await using app = await createApp({ logger: { ...recordingLogger(), info }, processEnv: {} });
  await app.reload();
  expect(written).toHaveBeenCalledWith("Reloaded the configuration. Changed: nothing.");
});
