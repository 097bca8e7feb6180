import { checkOptions, SwitchgearError } from "@switchgear/core";
import type { Problem } from "./problem.js";
import { readingLike } from "./readings.js";
import { serviceLinks } from "./service-links.js";
import {
  emptySection,
  MAX_DEPTH,
  settingAt,
  type Section,
  type Setting,
  type Value,
} from "./setting.js";
import { lettersOf, spellingsOf } from "./spelling.js";

/** Which variables, in the environment and in `.env` files, are settings. */
export interface EnvOptions {
  /** With the default, `APP`, `APP_DATABASE__POOL_SIZE` sets `database.poolSize`. `false`: none. */
  prefix?: string | false | undefined;
  /**
   * Other variables, each with its setting: `{ DATABASE_URL: "database.url" }`.
   *
   * @remarks
   * - Within one source, a prefixed variable wins over one of these.
   * - A schema does not show how it spells an optional setting. So list one such as `pool_size`
   *   here, unless the defaults or a file have it.
   * - A variable that Kubernetes made for a Service is read if it is listed here, but a `tcp://`
   *   URL is never taken for a setting that is named like a port.
   */
  names?: Readonly<Record<string, string>> | undefined;
  /**
   * Lets `APP_DATABASE__PASSWORD_FILE` give `database.password` the text of a file, unless
   * `database.passwordFile` is a setting itself. Default `false`.
   *
   * @remarks
   * - A text of one line loses all its final line ends, and a text of several lines only the last.
   * - It works for `names` too, and in `.env` files. A later source overrides either form.
   * - A relative path starts at the working directory. An empty file gives an empty text, and the
   *   text stays text unless the schema or the overridden setting has another type.
   * - `database.passwordFile` is a setting if the defaults, a JSON or YAML file, `names` or the
   *   schema has it. A schema does not show a setting that accepts anything, as with `z.any()` or
   *   `.catch()`, so put such a setting in `defaults`.
   * - An error names the variable, and shows neither the path nor the text.
   */
  fromFiles?: boolean | undefined;
}

export interface Variable {
  readonly name: string;
  readonly text: string;
  readonly source: string;
  /** Marks a text that was read from a file, for a `_FILE` variable. */
  readonly secret?: true;
}

const PORT_SETTING = /((?<![a-z])port|Port|(?<![A-Z])PORT)([-_]?[nN]umber)?$/;

/** Turns variables into settings. */
export class VariableMapping {
  readonly #prefix: string | undefined;
  readonly #names: ReadonlyMap<string, string>;
  readonly #namedPaths: ReadonlySet<string>;
  readonly #fromFiles: boolean;
  readonly #spellings = new WeakMap<Section, ReadonlyMap<string, string>>();

  constructor(options: EnvOptions = {}) {
    checkOptions("env", options, ["prefix", "names", "fromFiles"]);
    const { prefix = "APP", names = {}, fromFiles = false } = options;
    if (typeof fromFiles !== "boolean") {
      throw new SwitchgearError("INVALID_ARGUMENT", "env.fromFiles must be true or false.");
    }
    this.#fromFiles = fromFiles;
    if (prefix !== false && (typeof prefix !== "string" || !/[^_]/.test(prefix))) {
      throw new SwitchgearError("INVALID_ARGUMENT", `env.prefix must be a name, or false.`);
    }
    this.#prefix = prefix === false ? undefined : prefix.replace(/_?$/, "_");
    this.#names = new Map(Object.entries(names));
    for (const [name, path] of this.#names) {
      if (typeof path === "string" && isUsable(path.split("."))) continue;
      const message = `env.names must map ${name} to a setting, such as "database.url".`;
      throw new SwitchgearError("INVALID_ARGUMENT", message);
    }
    this.#namedPaths = new Set(Object.values(names).map((path) => keyOf(path.split("."))));
  }

  /** Whether a variable is one of ours. An environment holds many that are not. */
  takes(name: string): boolean {
    return this.isSetting(name) || this.mayGiveFile(name);
  }

  /** Whether a variable is another's name and `_FILE`. `APP_LOG__FILE` is only ever `log.file`. */
  mayGiveFile(name: string): boolean {
    const other = this.#fromFiles ? /^(.*[^_])_FILE$/.exec(name)?.[1] : undefined;
    return other !== undefined && this.isSetting(other) && !this.#names.has(name);
  }

  /** Whether `env.names` has a variable for the setting at `path`. */
  hasNameFor(path: readonly string[]): boolean {
    return this.#namedPaths.has(keyOf(path));
  }

  /** Whether a variable's name stands for a setting. */
  isSetting(name: string): boolean {
    return this.#names.has(name) || (this.#prefix !== undefined && name.startsWith(this.#prefix));
  }

  /**
   * An environment's variables, less what Kubernetes injected. `env.names` can ask for one of those,
   * but not as a port: for a Service named `redis`, `REDIS_PORT` is a URL.
   */
  fromEnvironment(processEnv: Readonly<Record<string, string | undefined>>): Variable[] {
    const variables = Object.entries(processEnv).map(([name, text]) => ({
      name,
      text: `${text ?? ""}`,
      source: name,
    }));
    const links = serviceLinks(variables);
    return variables.filter(({ name, text }) => {
      if (!links.has(name)) return true;
      const setting = this.#names.get(name);
      return setting !== undefined && !(text.includes("://") && PORT_SETTING.test(setting));
    });
  }

  /** The settings that `variables` make, spelt and typed like those in `lower` they override. */
  toSettings(variables: readonly Variable[], lower: Section, problems: Problem[]): Section {
    const settings = emptySection("environment");
    // Compose and Helm turn an unset variable into an empty one.
    const ours = variables.filter((it) => (it.text !== "" || it.secret) && this.isSetting(it.name));
    // A prefixed variable was meant for this service, so it comes last and wins.
    ours.sort((a, b) => Number(this.#names.has(b.name)) - Number(this.#names.has(a.name)));
    for (const { name, text, source, secret } of ours) {
      const path = this.#names.get(name)?.split(".") ?? this.pathOf(name, lower);
      const value = readingLike(text, settingAt(lower, path));
      // A secret that looks like a number is still text, unless something asks for a number.
      const leaf: Value = secret
        ? { kind: "value", source, text, value: value ?? text, secret }
        : { kind: "value", source, text, value };
      const message = misfit(path, lower) ?? place(settings, path, leaf);
      if (message) problems.push({ source, path, message });
    }
    return settings;
  }

  /** The setting that a prefixed variable stands for, spelt as in `lower`. */
  pathOf(variable: string, lower: Section): string[] {
    let section: Setting | undefined = lower;
    const parts = variable.slice(this.#prefix?.length).split("__");
    return parts.map((part) => {
      const name = this.#spellingIn(section, part) ?? camelCase(part);
      section = settingAt(section, [name]);
      return name;
    });
  }

  #spellingIn(section: Setting | undefined, part: string): string | undefined {
    if (section?.kind !== "section") return undefined;
    const spellings = this.#spellings.get(section) ?? spellingsOf(section.entries.keys());
    this.#spellings.set(section, spellings);
    return spellings.get(lettersOf(part));
  }
}

const keyOf = (path: readonly string[]) => path.map(lettersOf).join(".");

const camelCase = (part: string) =>
  /[a-z]/.test(part) && /[A-Z]/.test(part)
    ? part.replace(/^./, (first) => first.toLowerCase())
    : part.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

const isUsable = (path: readonly string[]) =>
  path.length <= MAX_DEPTH && path.every((name) => name !== "" && name !== "__proto__");

function misfit(path: readonly string[], lower: Section): string | undefined {
  if (!isUsable(path)) return "Not a setting's name. Put two underscores between its parts.";
  const intoList = path.some((_, end) => settingAt(lower, path.slice(0, end))?.kind === "list");
  return intoList ? `A list is replaced whole: set it as JSON, such as ["a","b"].` : undefined;
}

/** Puts `leaf` at `path`, or says why it cannot go there. */
function place(root: Section, path: readonly string[], leaf: Value): string | undefined {
  let section = root;
  for (const [index, name] of path.entries()) {
    const last = index === path.length - 1;
    const taken = section.entries.get(name);
    if (taken && (taken.kind === "section") === last) {
      return `Conflicts with ${taken.source}: a setting is a value or a section, not both.`;
    }
    const next = last ? leaf : (taken ?? emptySection(leaf.source));
    section.entries.set(name, next);
    if (next.kind === "section") section = next;
  }
  return undefined;
}
