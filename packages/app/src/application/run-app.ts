import { constants } from "node:os";
import { SwitchgearError } from "@switchgear/core";
import { createApp, type App } from "./create-app.js";
import { logTo, messageOf } from "./log.js";
import type { AppOptions } from "./options.js";

/** Under `npm start`, one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 250;
const FLUSH_MS = 1_000;

/**
 * Runs an application as the whole process, and exits when it has closed: with 0, or with 1 and one
 * message if it failed. SIGHUP reloads. SIGTERM and SIGINT close, and a second one exits at once.
 */
export async function runApp<Config = Record<string, unknown>, Sections = object>(
  options: AppOptions<Config, Sections>,
): Promise<never> {
  let log = logTo(undefined);
  let app: App<Config> | undefined;
  let stoppedAt: number | undefined;

  const stop = (signal: "SIGTERM" | "SIGINT") => {
    if (stoppedAt === undefined) {
      stoppedAt = performance.now();
      log("info", `Closing on ${signal}.`);
      // How it went is read from `closed`. Without an app, there is nothing to close yet.
      void (app ? app.close().catch(() => undefined) : exit(0));
    } else if (signal !== "SIGINT" || performance.now() - stoppedAt > ECHO_MS) {
      log("warn", `Exiting at once on a second signal, ${signal}.`);
      process.exit(128 + constants.signals[signal]);
    }
  };
  process.on("SIGTERM", stop).on("SIGINT", stop);
  // Signal listeners do not keep Node alive, and a start that never ends must not look like success.
  setInterval(() => undefined, 2 ** 30);

  const starting = createApp(options).then((created) => {
    log = logTo(options.logger, created.container);
    return (app = created).start().then(() => created);
  });
  // Each failure is logged where it happens.
  process.on("SIGHUP", () => void starting.then((app) => app.reload()).catch(() => undefined));

  try {
    const { closed } = await starting;
    log("info", "Started.");
    await closed;
    return await exit(0);
  } catch (error) {
    const interrupted =
      stoppedAt !== undefined && error instanceof SwitchgearError && error.code === "CLOSED";
    const failure = interrupted ? await app?.close().catch((error: unknown) => error) : error;
    if (interrupted && failure === undefined) return exit(0);
    // The container has closed, and with it a logger that was one of its keys.
    logTo(options.logger)("error", messageOf(failure));
    return exit(1);
  }
}

/** Output to a pipe can still be queued, and `process.exit` would drop it. */
async function exit(code: number): Promise<never> {
  const flushed = [process.stdout, process.stderr].map(
    (stream) => new Promise((resolve) => stream.on("error", resolve).write("", resolve)),
  );
  await Promise.race([
    Promise.all(flushed),
    new Promise((resolve) => setTimeout(resolve, FLUSH_MS)),
  ]);
  return process.exit(code);
}
