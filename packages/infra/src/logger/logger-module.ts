import {
  checkOptions,
  defineModule,
  optional,
  redactJson,
  type Dependency,
  type KeyLike,
  type Module,
} from "@switchgear/core";
import pino, { type Logger as PinoLogger } from "pino";
import { invalid } from "../arguments.js";

/** A pino logger. */
export type Logger = PinoLogger;

/** Settings of `loggerModule`. */
export interface LoggerSettings {
  /** `trace`, `debug`, `info` (the default), `warn`, `error`, `fatal` or `silent`. */
  level?: string | undefined;
  /** The service's name, written on every line. */
  name?: string | undefined;
}

/** Options of `loggerModule`. */
export interface LoggerModuleOptions {
  /** A key whose value is the settings. Default: the `logger` section of `config`, if it has one. */
  settings?: KeyLike<LoggerSettings> | undefined;
  /** Where lines go. Default: standard output. */
  destination?: { write(line: string): unknown } | undefined;
}

/**
 * Registers `logger`, lazily: pino, writing JSON lines. Each line goes through `redactJson`. That
 * hides fields named like secrets and, wherever they turn up, the secrets of the configuration and
 * of the other modules' settings.
 */
export function loggerModule(options: LoggerModuleOptions = {}): Module {
  checkOptions("loggerModule()", options, ["settings", "destination"]);
  const source: Dependency = options.settings ?? optional("config");

  return defineModule("logger", (registry) => {
    registry.registerLazy("logger", {
      deps: [source],
      // A policy would make it asynchronous, and there is nothing to retry.
      policy: false,
      create(value) {
        const section = options.settings ? value : (value as { logger?: unknown } | null)?.logger;
        return createLogger(section ?? {}, options.destination ?? process.stdout);
      },
    });
  });
}

function createLogger(settings: LoggerSettings, destination: { write(line: string): unknown }) {
  checkOptions("logger settings", settings, ["level", "name"]);
  const { level = "info", name } = settings;
  const levels = [...Object.keys(pino.levels.values), "silent"];
  if (!levels.includes(level)) {
    throw invalid(`logger.level is "${level}". Use one of ${levels.join(", ")}.`);
  }
  // The finished line covers messages, errors, child bindings and any depth.
  return pino({ level, name }, { write: (line) => void destination.write(redactJson(line)) });
}
