import { createContainer, type Container } from "@switchgear/core";
import { sourcesOf } from "../config/load-config.js";
import { configError, type Problem } from "../config/problem.js";
import { FileWatcher } from "../files/watch.js";
import { loadPlugins } from "../wiring/load-plugins.js";
import { applyPlugins, namingPlugins } from "../wiring/plugin-keys.js";
import { Lifecycle } from "./lifecycle.js";
import { LiveConfig } from "./live-config.js";
import { isLogger, logTo, messageOf } from "./log.js";
import { closeOptionsOf, defineApp, fromConfig, type AppOptions } from "./options.js";
import { logOutages } from "./outage-log.js";
import { takeSnapshot } from "./snapshot.js";

/** A configured application. It listens to no signal and never exits the process. */
export interface App<Config = Record<string, unknown>> extends AsyncDisposable {
  readonly container: Container;
  /** The configuration in force. A successful reload replaces it. */
  readonly config: Config;
  /**
   * Settles once the application has closed, whoever closed it. Rejects if it failed to start, a
   * `run` hook failed, or it did not close cleanly. It need not be awaited.
   */
  readonly closed: Promise<void>;
  /** Starts the container, then its `run` hooks and the watching of files. Closes if it fails. */
  start(): Promise<void>;
  /**
   * Reads the configuration again, refreshes what depends on the sections that changed, and gives
   * their names. If it rejects, nothing has changed. Reloads take turns, after a start in progress.
   * A dependent that had failed to build is tried with the new values at once, whatever its
   * circuit. A warning names such keys, and any changed section that no key holds.
   */
  reload(): Promise<{ changed: string[] }>;
  /** Closes the container with the `close` options. The delay applies only once it has started. */
  close(): Promise<void>;
}

/**
 * Loads and validates the configuration, imports the plugins and makes the registrations. Nothing
 * is built until `start()`, so a test can override keys first.
 */
export async function createApp<Config = Record<string, unknown>, Sections = object>(
  appOptions: AppOptions<Config, Sections>,
): Promise<App<Config>> {
  const options = defineApp(appOptions) as AppOptions<Config>;
  const { watch = false, intervalMs = 500, timeoutMs = 60_000 } = options.reload ?? {};
  const watcher = new FileWatcher();
  const sources = sourcesOf(options, watch ? (path) => watcher.markRead(path) : undefined);
  const read = (problems: Problem[]) => {
    watcher.forgetFiles();
    return takeSnapshot(options, sources, problems);
  };

  const problems: Problem[] = [];
  const first = await read(problems);
  const plugins = await loadPlugins(first.plugins, problems);
  if (problems.length > 0) throw configError(problems);

  const container = createContainer({ policy: fromConfig(options.policy, first.config) });
  const live = new LiveConfig(container, first);
  container.load(...(fromConfig(options.modules, first.config) ?? []));
  const pluginOfKey = applyPlugins(container, plugins);
  const log = logTo(options.logger, container);
  logOutages(container, log);
  const logger = isLogger(options.logger) ? undefined : options.logger;
  const lifecycle = new Lifecycle(container, {
    async prepare() {
      if (logger) await container.resolve(logger);
      await options.beforeStart?.(container, live.current.config);
    },
    startOptions: () => fromConfig(options.start, live.current.config),
    closeOptions: () => closeOptionsOf(options, live.current.config),
    explain: (error) => namingPlugins(error, pluginOfKey),
  });

  async function reloadNow(): Promise<{ changed: string[] }> {
    lifecycle.checkOpen("reload");
    try {
      const changed = await live.replace(read, timeoutMs);
      log("info", `Reloaded the configuration. Changed: ${changed.join(", ") || "nothing"}.`);
      const unheld = changed.filter((name) => !live.current.sections.get(name)?.key).join(", ");
      if (unheld) log("warn", `No key holds ${unheld}: components see it only after a restart.`);
      for (const name of live.downUnder(changed)) {
        log("warn", `${name} was down, so it has not proved the new values. Trying them now.`);
        void container.tryResolve(container.keyNamed(name) ?? name);
      }
      return { changed };
    } catch (error) {
      log("error", `Not reloaded; the old values stay. ${messageOf(error)}`);
      throw error;
    }
  }

  let turn: Promise<{ changed: string[] }> | undefined;
  const reload = () => (turn = Promise.allSettled([lifecycle.starting, turn]).then(reloadNow));
  const close = () => lifecycle.close();

  container.on(
    (event) => {
      if (event.type !== "state" || !watch) return;
      if (event.state === "started") watcher.start(intervalMs, reload);
      if (event.state === "closing") watcher.stop();
    },
    { routine: false },
  );

  return {
    container,
    get config() {
      return live.current.config;
    },
    closed: lifecycle.closed,
    start: () => lifecycle.start(),
    reload,
    close,
    [Symbol.asyncDispose]: close,
  };
}
