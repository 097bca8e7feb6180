import { constants } from "node:os";
import { SwitchgearError } from "@switchgear/core";
import { onCrash } from "./crashes.js";
import { createApp, type App } from "./create-app.js";
import { logTo, messageOf } from "./log.js";
import { closeOptionsOf, type AppOptions } from "./options.js";
import { onStopSignals } from "./stop-signals.js";

const FLUSH_MS = 1_000;
/** A timer can throw at every tick of the close, and so can the logger that is told of it. */
const MAX_CRASHES_LOGGED = 10;

/**
 * Runs an application as the whole process, and exits when it has closed: with `process.exitCode`
 * or 0, or with 1 and one message if it failed. SIGHUP reloads. SIGTERM and SIGINT close, and
 * another one, over a second later, exits at once. An uncaught exception or unhandled rejection
 * that the application has no handler for is logged, closes it, and is a failure.
 *
 * @remarks
 * - Further signals are also ignored for as long as a hook goes on blocking the event loop past
 *   that second.
 * - A signal during start skips `close.delayMs`.
 * - Only a crash is logged with its stack, which is redacted. The message of any other failure goes
 *   to `logger` if that is an object. A logger that is a key has closed by then, so the message
 *   goes to standard error.
 * - Control characters and direction marks in a message are spelled out, as by `printableMessage`.
 */
export async function runApp<Config = Record<string, unknown>, Sections = object>(
  options: AppOptions<Config, Sections>,
): Promise<never> {
  let log = logTo(options.logger);
  let app: App<Config> | undefined;
  let closing: Promise<void> | undefined;
  let crashes = 0;
  let failed = false;

  const exit = async () => {
    await flushOutput();
    return process.exit(failed || crashes > 0 ? 1 : process.exitCode);
  };
  const closeBy = (close: (app: App<Config>) => Promise<void>) => {
    // Without an app, there is nothing to close yet. How it went is read below.
    (closing ??= app ? close(app) : exit()).catch(() => undefined);
  };
  // A process in an unknown state must not go on serving for the delay.
  const closeWithoutDelay = async (app: App<Config>) => {
    try {
      await app.container.close({
        ...closeOptionsOf(options as AppOptions<Config>, app.config),
        delayMs: 0,
      });
    } finally {
      // It closes even if the `close` option throws.
      await app.close();
    }
  };

  onStopSignals({
    first(signal) {
      log("info", `Closing on ${signal}.`);
      closeBy((app) => app.close());
    },
    again(signal) {
      log("warn", `Exiting at once on a second signal, ${signal}.`);
      process.exit(128 + constants.signals[signal]);
    },
  });
  onCrash((report) => {
    if (++crashes <= MAX_CRASHES_LOGGED) log("error", ...report);
    closeBy(closeWithoutDelay);
  });
  // Signal listeners do not keep Node alive, and a start that never ends must not look like success.
  setInterval(() => undefined, 2 ** 30);

  const starting = createApp(options).then(async (created) => {
    // If the process is already exiting, nothing may start.
    if (closing) await closing;
    log = logTo(options.logger, created.container);
    await (app = created).start();
    log("info", "Started.");
    return created;
  });
  // Each failure is logged where it happens.
  process.on("SIGHUP", () => void starting.then((app) => app.reload()).catch(() => undefined));

  try {
    await starting
      .then(({ closed }) => closed)
      .catch((error: unknown) => {
        const interrupted = closing && error instanceof SwitchgearError && error.code === "CLOSED";
        if (!interrupted) throw error;
      });
    await closing;
  } catch (error) {
    failed = true;
    // The container has closed, and with it a logger that was one of its keys.
    logTo(options.logger)("error", messageOf(error));
  }
  return exit();
}

/** Output to a pipe can still be queued, and `process.exit` would drop it. */
async function flushOutput(): Promise<void> {
  const flushed = [process.stdout, process.stderr].map(
    (stream) => new Promise((resolve) => stream.on("error", resolve).write("", resolve)),
  );
  await Promise.race([
    Promise.all(flushed),
    new Promise((resolve) => setTimeout(resolve, FLUSH_MS)),
  ]);
}
