import {
  checkDuration,
  checkOptions,
  SwitchgearError,
  type CloseOptions,
  type Container,
  type KeyLike,
  type Module,
  type Policy,
  type StartOptions,
} from "@switchgear/core";
import { CONFIG_OPTIONS, type ConfigOptions } from "../config/load-config.js";
import type { Choice } from "../wiring/choice.js";
import type { PolicyFactory } from "../wiring/selection.js";
import type { LoggerOption } from "./log.js";

/** A value, or a function that makes it from the configuration. */
type FromConfig<Config, T> = T | ((config: Config) => T);

/** Holds where each name is a section of `Config` that has the type its key wants. */
type Fitting<Config, Sections> = {
  [Name in keyof Sections]: Name extends keyof Config
    ? Sections[Name] extends KeyLike<infer T>
      ? [Config[Name]] extends [T]
        ? unknown
        : unknown extends Config[Name]
          ? unknown
          : "this section does not have the key's type"
      : "this must be a key"
    : "the configuration has no such section";
};

/** An application: its configuration, its components, and how it starts and closes. */
export interface AppOptions<
  Config = Record<string, unknown>,
  Sections = object,
> extends ConfigOptions<Config> {
  /**
   * Registers top-level sections as keys. A reload refreshes the keys of those that changed. A
   * section that lacks its key's type is a compile error. These keys have
   * `meta: { settings: true }`.
   */
  sections?: (Sections & NoInfer<Fitting<Config, Sections>>) | undefined;
  /** Top-level sections that each pick an implementation. `schema` does not see them. */
  wiring?: Readonly<Record<string, Choice>> | undefined;
  /** The application's registrations. */
  modules?: FromConfig<NoInfer<Config>, readonly Module[]> | undefined;
  /** The container's default policy. */
  policy?: FromConfig<NoInfer<Config>, Policy | undefined>;
  /** Makes a policy from the `policy` field of a wiring section. Pass `resilient`. */
  createPolicy?: PolicyFactory | undefined;
  /**
   * A logger, or the key of one, which is then built first. Default: standard error. It is told of
   * reloads and outages. A call circuit, or a hold, gets one line when it opens and one when it
   * closes. In between, each other kind of trouble with that key is logged once.
   */
  logger?: LoggerOption | undefined;
  /** Runs, and is awaited, just before the container starts. */
  beforeStart?: ((container: Container, config: NoInfer<Config>) => unknown) | undefined;
  /** Which eager keys start, and the deadline, as for `container.start`. */
  start?: FromConfig<NoInfer<Config>, Omit<StartOptions, "signal">> | undefined;
  /** How long to keep serving while not ready, and the deadline after that, as for `container.close`. */
  close?: FromConfig<NoInfer<Config>, CloseOptions> | undefined;
  reload?:
    | {
        /**
         * Reloads when one of `files`, or a file read for `env.fromFiles`, changes. Default
         * `false`. It follows renames, swapped symbolic links, and optional files that appear or
         * go.
         */
        watch?: boolean | undefined;
        /** How often watched files are looked at. Default 500. */
        intervalMs?: number | undefined;
        /** How long the rebuilds may take before the reload is given up. Default 60,000. */
        timeoutMs?: number | undefined;
      }
    | undefined;
}

const APP_OPTIONS = [
  ...CONFIG_OPTIONS,
  ...["sections", "wiring", "modules", "policy", "createPolicy", "logger"],
  ...["beforeStart", "start", "close", "reload"],
];

/** Checks and types an application's options, so that `main` and the tests can share them. */
export function defineApp<Config = Record<string, unknown>, Sections = object>(
  options: AppOptions<Config, Sections>,
): AppOptions<Config, Sections> {
  checkOptions("an application", options, APP_OPTIONS);
  const { reload = {}, wiring = {}, sections = {} } = options;
  checkDurations("reload", reload, ["watch", "intervalMs", "timeoutMs"]);
  const names = ["plugins", ...Object.keys(wiring), ...Object.keys(sections)];
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) {
    const message = `The section "${twice}" has two uses among sections, wiring and plugins. Rename one.`;
    throw new SwitchgearError("INVALID_ARGUMENT", message);
  }
  for (const [name, choice] of Object.entries(wiring)) {
    if (choice?.implementations?.size) continue;
    const message = `wiring.${name} must be defineChoice(key) with at least one offer.`;
    throw new SwitchgearError("INVALID_ARGUMENT", message);
  }
  return options;
}

export function fromConfig<Config, T>(option: FromConfig<Config, T>, config: Config): T {
  return typeof option === "function" ? (option as (config: Config) => T)(config) : option;
}

/** Checked here, so that a mistake shows at start and not on the day of the first shutdown. */
export function closeOptionsOf<Config>(options: AppOptions<Config>, config: Config) {
  const close = fromConfig(options.close, config) ?? {};
  checkDurations("close", close, ["delayMs", "timeoutMs"]);
  return close;
}

function checkDurations(what: string, options: object, known: string[]): void {
  checkOptions(what, options, known);
  for (const [name, value] of Object.entries(options)) {
    if (name.endsWith("Ms")) checkDuration(`${what}.${name}`, value);
  }
}
