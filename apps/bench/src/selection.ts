import { parseArgs } from "node:util";
import { scenarios } from "./brown-out/scenarios.js";
import type { Case, Program } from "./cases/case.js";
import { cases } from "./cases/cases.js";
import { libraries } from "./libraries/libraries.js";
import type { Library } from "./libraries/library.js";
import { switchgear } from "./libraries/switchgear.js";
import { probes } from "./probes/probes.js";

const brownOuts = scenarios.map((scenario) => ({ name: `calls-${scenario.name}`, scenario }));
const names = (all: readonly { name: string }[]) => all.map(({ name }) => name).join(", ");

export const usage = `Usage: bench [--case a,b] [--library a,b] [--rounds n] [--quick]

  --case     beside a yardstick: ${names(cases)}
             Switchgear alone: ${names(probes)}
             beside other breakers, in a brown-out: calls, or ${names(brownOuts)}
             ref selects the three cases of a ref.
  --library  ${names(libraries)}
             A name also selects its variants: awilix is both of its modes.
  --rounds   processes for each case and library (default 3)
  --quick    run everything briefly, check the results, and print no times`;

function pick<T extends { name: string }>(option: string, all: readonly T[], given?: string[]) {
  const wanted = given?.flatMap((each) => each.split(","));
  const matches = ({ name }: T, word: string) => name === word || name.startsWith(`${word}-`);
  const unknown = wanted?.find((word) => !all.some((each) => matches(each, word)));
  if (unknown !== undefined) throw new Error(`There is no ${option} "${unknown}".`);
  return all.filter((each) => wanted?.some((word) => matches(each, word)) ?? true);
}

/** The chosen cases on the chosen libraries, and the programs of other cases that judge them. */
function programsFor(chosenCases: Case[], chosenLibraries: Library[]): Program[] {
  const isYardstick = (benchmark: Case, library: Library) =>
    chosenCases.some(
      ({ target: { against } }) =>
        "libraries" in against &&
        against.benchmark === benchmark &&
        against.libraries.includes(library),
    );
  return cases.flatMap((benchmark) =>
    chosenLibraries
      .filter((library) => benchmark.libraries.includes(library))
      .filter((library) => chosenCases.includes(benchmark) || isYardstick(benchmark, library))
      .map((library) => ({ benchmark, library })),
  );
}

/** What the command line asks for. Throws if it makes no sense. */
export function select(args: string[]) {
  const { values } = parseArgs({
    args: args.filter((arg) => arg !== "--"),
    options: {
      case: { type: "string", multiple: true },
      library: { type: "string", multiple: true },
      rounds: { type: "string", default: "3" },
      quick: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error("--rounds takes a whole number from 1.");

  const chosen = pick("case", [...cases, ...probes, ...brownOuts], values.case);
  const chosenLibraries = pick("library", libraries, values.library);
  return {
    programs: programsFor(
      cases.filter((each) => chosen.includes(each)),
      chosenLibraries,
    ),
    probes: probes.filter((each) => chosen.includes(each) && chosenLibraries.includes(switchgear)),
    brownOuts: brownOuts
      .filter((each) => chosen.includes(each) && chosenLibraries.includes(switchgear))
      .map(({ scenario }) => scenario),
    rounds: values.quick ? 1 : Number(values.rounds),
    quick: values.quick,
    help: values.help,
  };
}

export type Selection = ReturnType<typeof select>;
