import { parseArgs } from "node:util";
import { checkDuration, describeError, printable, printableMessage } from "@switchgear/core";
import { version } from "../../package.json";
import { oneOf } from "../formats/one-of.js";
import { check } from "./check.js";
import { UsageError, type Outcome } from "./command.js";
import { graph } from "./graph.js";
import { help } from "./help.js";
import { status } from "./status.js";

const options = {
  json: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  export: { type: "string" },
  format: { type: "string" },
  key: { type: "string" },
  strict: { type: "boolean" },
  timeout: { type: "string" },
} as const;

const optionsOf = {
  check: ["json", "export"],
  graph: ["json", "export", "format", "key", "timeout"],
  status: ["json", "strict", "timeout"],
};

/** Runs a command line, and says what to print where, and the exit code. */
export async function run(args: string[]) {
  const json = args.includes("--json");
  let stream: "stdout" | "stderr" = "stdout";
  const { code, data, text } = await dispatch(args).catch((thrown: unknown): Outcome => {
    const error = describeError(thrown);
    if (!json) stream = "stderr";
    return { code: 2, data: { error }, text: `switchgear: ${printableMessage(error)}\n` };
  });
  // The escapes of `printable` are JSON's, so JSON stays valid and means the same.
  const lines = (json ? `${JSON.stringify(data, null, 2)}\n` : text).split("\n");
  return { code, stream, text: lines.map(printable).join("\n") };
}

async function dispatch(args: string[]): Promise<Outcome> {
  const { values, positionals } = parse(args);
  const [name, ...targets] = positionals;
  if (values.version) return { code: 0, data: { version }, text: `${version}\n` };
  if (values.help || name === "help") return { code: 0, data: { help }, text: help };
  if (name === undefined) throw new UsageError("Name a command: check, graph or status.");

  const command = oneOf("command", name, ["check", "graph", "status"]);
  const stray = Object.keys(values).find((option) => !optionsOf[command].includes(option));
  if (stray) throw new UsageError(`${command} has no option --${stray}.`);
  const { timeout = "10000" } = values;
  if (!/^[1-9]\d*$/.test(timeout))
    throw new UsageError("--timeout takes milliseconds, such as 5000.");
  const timeoutMs = Number(timeout);
  checkDuration("--timeout", timeoutMs);

  const [target] = targets;
  if (command === "status") {
    if (target === undefined) throw new UsageError("status takes one or more URLs.");
    return status(targets, { ...values, timeoutMs });
  }
  if (target === undefined || targets.length > 1) {
    throw new UsageError(`${command} takes one module${command === "graph" ? " or URL" : ""}.`);
  }
  return command === "check" ? check(target, values) : graph(target, { ...values, timeoutMs });
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // The rest of Node's message is advice about positional arguments.
    throw new UsageError(`${describeError(error).message.split(". ")[0]}.`);
  }
}
