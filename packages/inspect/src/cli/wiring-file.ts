import { once } from "node:events";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createContainer,
  describeError,
  SwitchgearError,
  type Container,
  type Module,
} from "@switchgear/core";

type Wiring = Container | Module | Module[];

/** The container that a file exports, or a new and unstarted one with the modules it exports. */
export async function loadContainer(
  path: string,
  exportName: string | undefined,
): Promise<Container> {
  const wiring = await importWiring(path, exportName);
  return isContainer(wiring) ? wiring : createContainer({ modules: [wiring].flat() });
}

async function importWiring(path: string, exportName: string | undefined): Promise<Wiring> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) refuse(`There is no file ${path}.`);
  const exported = await importFile(path);
  const found = new Map(
    Object.entries(exported).flatMap(([name, value]) => (isWiring(value) ? [[name, value]] : [])),
  );
  const names = [...found.keys()];
  const containers = names.filter((name) => isContainer(found.get(name)));
  const candidates = found.has("default")
    ? ["default"]
    : containers.length > 0
      ? containers
      : names;
  const name = exportName ?? (candidates.length === 1 ? candidates[0] : undefined);
  const wiring = name === undefined ? undefined : found.get(name);
  if (wiring) return wiring;
  if (names.length === 0) {
    refuse(`${path} exports no container or module. Export one, or a list of modules.`);
  }
  refuse(`Choose what to use from ${path} with --export. It can be: ${names.join(", ")}.`);
}

async function importFile(path: string): Promise<Record<string, unknown>> {
  try {
    const loaded = import(pathToFileURL(resolve(path)).href) as Promise<Record<string, unknown>>;
    // With nothing left to wait for, Node would exit with success in the middle of the command.
    const stuck = once(process, "beforeExit").then(() =>
      refuse("It never finished loading: a top-level await is unsettled."),
    );
    const exported = await Promise.race([loaded, stuck]);
    // An ES module that was compiled to CommonJS arrives whole, as the default export.
    const compiled = Object(exported.default) as Record<string, unknown>;
    return compiled.__esModule ? compiled : exported;
  } catch (cause) {
    // A container refuses some mistakes, such as a duplicate, as they are registered.
    if (cause instanceof SwitchgearError) throw cause;
    const hint = /\.[cm]?tsx?$/.test(path)
      ? '\n  For TypeScript, name the compiled file, or set NODE_OPTIONS="--import tsx".'
      : "";
    refuse(`Cannot import ${path}: ${describeError(cause).message}${hint}`);
  }
}

// By shape, since the file may use another copy of core than this command does.
function isContainer(value: unknown): value is Container {
  const { validate, registrations } = Object(value) as Partial<Container>;
  return typeof validate === "function" && typeof registrations === "function";
}

function isModule(value: unknown): value is Module {
  const { name, register } = Object(value) as Partial<Module>;
  return typeof name === "string" && typeof register === "function";
}

function isWiring(value: unknown): value is Wiring {
  if (Array.isArray(value)) return value.length > 0 && value.every(isModule);
  return isContainer(value) || isModule(value);
}

/** Not a `SwitchgearError`: those are the mistakes in the wiring, which `check` reports. */
function refuse(message: string): never {
  throw new Error(message);
}
