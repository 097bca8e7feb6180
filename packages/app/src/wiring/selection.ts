import {
  describeError,
  type Dependency,
  key,
  type KeyLike,
  type Policy,
  type Registry,
  type Spec,
} from "@switchgear/core";
import type { SectionSchema } from "../config/known-settings.js";
import type { Problem } from "../config/problem.js";
import {
  emptySection,
  isBlank,
  merge,
  secretsIn,
  type Layer,
  type Section,
} from "../config/setting.js";
import { validate } from "../config/validate.js";
import { hideValues } from "../config/without-values.js";
import { MODES, type Choice, type Implementation } from "./choice.js";
import { checkFields, expected, readParams, textOf, toEntry } from "./entry.js";

/** Makes a policy from a file's settings, and throws if they are wrong. */
export type PolicyFactory = (settings: never) => Policy;

/** What the configuration picked for one choice. */
export interface Selection {
  /** The key that holds the parameters, so that a reload can refresh them. */
  readonly paramsKey: KeyLike;
  readonly params: unknown;
  /** What is built into the registration, and so cannot change while it runs. */
  readonly fixed: { use: string; mode: string; policy: unknown };
  readonly entry: Section;
  register(registry: Registry): void;
}

const REGISTER = {
  lazy: "registerLazy",
  eager: "registerEager",
  transient: "registerTransient",
  scoped: "registerScoped",
} as const;

/** Reads the section `name` as a pick among the implementations of `choice`. */
export async function select(
  name: string,
  choice: Choice,
  layers: readonly Layer[],
  createPolicy: PolicyFactory | undefined,
  problems: Problem[],
): Promise<Selection | undefined> {
  const entry = mergeEntries(name, layers);
  const report = (field: string, fault: string): undefined => {
    const message = entry ? hideValues(fault, undefined, secretsIn(entry)) : fault;
    problems.push({ path: [name, field], source: entry?.entries.get(field)?.source, message });
  };
  if (entry) checkFields(entry, ["use", "params", "mode", "policy"], [name], problems);

  const use = entry && textOf(entry, "use");
  const offered = choice.implementations.get(use ?? "") as Implementation<unknown> | undefined;
  if (!entry || use === undefined || !offered) {
    const fault =
      use === undefined ? "Name an implementation" : `${JSON.stringify(use)} is unknown`;
    return report("use", `${fault}. ${expected(use, [...choice.implementations.keys()])}`);
  }
  const { params: schema, mode: defaultMode = "lazy", ...spec } = offered;
  const params = await readParams(entry, schema, `"${use}"`, [name], problems);

  const given = entry.entries.get("policy");
  const settings =
    given && !isBlank(given)
      ? await validate(undefined, given, [name, "policy"], problems)
      : undefined;
  try {
    if (settings !== undefined) spec.policy = toPolicy(settings, createPolicy);
  } catch (error) {
    report("policy", describeError(error).message);
  }

  const wanted = isBlank(entry.entries.get("mode")) ? defaultMode : textOf(entry, "mode");
  const mode = MODES.find((mode) => mode === wanted);
  if (!mode) return report("mode", `Unknown mode. ${expected(wanted, MODES)}`);

  const paramsKey = key("params").named(name);
  // The constructor's own type is lost here: it was checked against the key when it was offered.
  const registration = {
    ...spec,
    ...withParams(paramsKey, offered),
    meta: { use, ...spec.meta },
  } as unknown as Spec<unknown>;
  return {
    paramsKey,
    params,
    fixed: { use, mode, policy: settings },
    entry,
    register: (registry) => void registry[REGISTER[mode]](choice.key, registration),
  };
}

/** The parameters in the section `name`, with the schema of the implementation that it picks. */
export function paramsSchemaOf(
  name: string,
  choice: Choice,
  layers: readonly Layer[],
): SectionSchema {
  const entry = mergeEntries(name, layers) ?? emptySection(name);
  const offered = choice.implementations.get(textOf(entry, "use") ?? "") as
    Implementation<unknown> | undefined;
  const params = entry.entries.get("params");
  const section = params?.kind === "section" ? params : emptySection(name);
  return { schema: offered?.params, section, path: [name, "params"] };
}

/** Puts the parameters before what the implementation depends on, whether that is named or not. */
function withParams(paramsKey: KeyLike, { deps, create }: Implementation<unknown>) {
  const given: object = deps ?? [];
  if (Array.isArray(given)) return { deps: [paramsKey, ...(given as Dependency[])], create };
  // Core hands back an object, so the parameters travel in it under a name that no dependency has.
  const name = `params ${Object.keys(given).join()}`;
  const construct = create as (...args: unknown[]) => unknown;
  return {
    deps: { ...given, [name]: paramsKey },
    create: ({ [name]: params, ...named }: Record<string, unknown>, context: unknown) =>
      construct(params, named, context),
  };
}

/** Merges like any section, except that one implementation's parameters never reach another. */
function mergeEntries(name: string, layers: readonly Layer[]): Section | undefined {
  let merged: Section | undefined;
  for (const { settings } of layers) {
    const setting = settings.entries.get(name);
    if (!setting || isBlank(setting)) continue;
    const entry = toEntry(setting);
    const [before, after] = [merged && textOf(merged, "use"), textOf(entry, "use")];
    const switched = before !== undefined && after !== undefined && before !== after;
    const kept = [...(merged?.entries ?? [])].filter(([field]) => !switched || field !== "params");
    merged = merge({ ...entry, entries: new Map(kept) }, entry);
  }
  return merged;
}

function toPolicy(settings: unknown, createPolicy: PolicyFactory | undefined): Policy | false {
  if (settings === false) return false;
  if (createPolicy) return createPolicy(settings as never);
  throw new Error("This application makes no policies. Give it the createPolicy option.");
}
