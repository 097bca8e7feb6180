import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { defaultRoles, isRole, roles, type Role } from "./roles.js";

export const usage = `Usage: start [${roles.join("] [")}] [--config <file>] [--data <folder>]

Runs the services that are named in one process. Default: ${defaultRoles.join(", ")}.
  --config  The configuration file. Default: config.yaml in the data folder, made on first use.
  --data    The folder of the embedded database. Default: apps/demo/.data.`;

export interface CommandLine {
  help: boolean;
  roles: readonly Role[];
  configFile: string | undefined;
  dataFolder: string;
}

/** Throws an error that names what it does not understand. */
export function readCommandLine(args: string[]): CommandLine {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      config: { type: "string" },
      data: { type: "string" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const unknown = positionals.find((name) => !isRole(name));
  if (unknown !== undefined) throw new Error(`There is no service called "${unknown}".`);

  // A package script runs in its package's folder, and INIT_CWD is where the user typed it.
  const typed = (path: string) => resolve(process.env.INIT_CWD ?? ".", path);
  return {
    help: values.help,
    roles:
      positionals.length > 0 ? roles.filter((role) => positionals.includes(role)) : defaultRoles,
    configFile: values.config === undefined ? undefined : typed(values.config),
    dataFolder: values.data === undefined ? resolve(".data") : typed(values.data),
  };
}
