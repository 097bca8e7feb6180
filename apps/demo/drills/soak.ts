import { cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { describeError } from "@switchgear/core";
import { defaultRoles } from "../src/config/roles.js";
import { deploy, timing } from "./deployment.js";
import { brokerFaults, cacheFaults, databaseFaults, locking, memoryAlarm } from "./faults.js";
import { Fleet, FULL_SERVICE_BOUND_MS, type Dependency } from "./fleet.js";
import { Load } from "./load.js";
import { findStack, startStack, type StackChoice } from "./stack.js";

const dependencies: Dependency[] = ["database", "messaging", "redis"];
const faults = [...databaseFaults, locking, ...brokerFaults, memoryAlarm, ...cacheFaults];
const SPELL_MS = 3_000;

async function soak(choice: StackChoice, cycles: number): Promise<boolean> {
  await using stack = await startStack(choice);
  await using deployment = await deploy(stack.servers);
  for (const name of dependencies) deployment.config[name].timeoutMs = timing.impatientMs;
  await deployment.save();
  const fleet = await Fleet.start(deployment);
  await using load = new Load(fleet.services.api.origin);
  for (const name of dependencies) await fleet.awaitWorking(name);

  const recoveries = faults.map((): number[] => []);
  const samples: Record<string, object> = {};
  for (let cycle = 1; cycle <= cycles && !interrupted.signal.aborted; cycle++) {
    const turn = (cycle - 1) % faults.length;
    await load.more(20, 201);
    await using _remains =
      (await faults[turn]!.stage({ stack, deployment, fleet }, SPELL_MS)) ?? null;
    const wellAt = performance.now();
    await fleet.awaitFullService();
    recoveries[turn]!.push(performance.now() - wellAt);
    if (cycle % 10 !== 0 && cycle !== cycles) continue;
    await load.more(20, 201);
    samples[`cycle ${cycle}`] = await sample(fleet);
    console.log(`${cycle} of ${cycles} cycles`);
  }
  await load.stop();
  const audit = await deployment.audit(load.accepted);
  const { openSockets, exits } = await fleet.close();
  const errors = deployment.services.flatMap((service) => service.errors);
  const answers: Record<string, number> = {};
  for (const { status } of load.answers) answers[status] = (answers[status] ?? 0) + 1;

  console.log(
    `\nTime to full service in ms, from the fault's end (bound: ${FULL_SERVICE_BOUND_MS})`,
  );
  const rows = faults.map(({ title }, turn) => [title, summarise(recoveries[turn]!)] as const);
  console.table({ ...Object.fromEntries(rows), all: summarise(recoveries.flat()) });
  console.log("Open sockets at the proxies; each process's heap after collection, and its handles");
  console.table(samples);
  console.log({ answers, ...audit, errors, afterClose: { openSockets, exits } });
  console.log(describeMachine());

  return (
    [...Object.values(audit), errors.length, openSockets].every((count) => count === 0) &&
    exits.every((code) => code === 0) &&
    recoveries.flat().every((ms) => ms <= FULL_SERVICE_BOUND_MS) &&
    Object.keys(answers).every((status) => ["200", "201", "503"].includes(status))
  );
}

async function sample(fleet: Fleet): Promise<object> {
  const row: Record<string, number> = { sockets: fleet.openSockets };
  for (const role of defaultRoles) {
    const { heapBytes, handles } = await fleet.services[role].vitals();
    row[`${role} MB`] = Math.round(heapBytes / 1e5) / 10;
    row[`${role} handles`] = handles;
  }
  return row;
}

function summarise(times: number[]): object {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const rank = (share: number) => sorted[Math.ceil(share * sorted.length) - 1];
  return { cycles: sorted.length, median: rank(0.5), p95: rank(0.95), max: rank(1) };
}

function describeMachine(): string {
  const hardware = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const load = `5-minute load average ${loadavg()[1]?.toFixed(1)}`;
  return `${hardware}, Node ${process.version}, ${load}, ${Math.round(process.uptime())} s`;
}

async function main(): Promise<boolean> {
  const { values } = parseArgs({
    options: { cycles: { type: "string", default: "100" }, mariadb: { type: "boolean" } },
  });
  const cycles = Number(values.cycles);
  if (!Number.isInteger(cycles) || cycles < 1 || cycles > 200) {
    throw new Error("--cycles must be a whole number from 1 to 200.");
  }
  const choice = { database: values.mariadb ? "mariadb" : "postgres", broker: "rabbitmq" } as const;
  if (findStack(choice).missing) throw new Error("The soak needs a database, RabbitMQ and Redis.");
  return soak(choice, cycles);
}

// Ctrl-C must not skip the report of the cycles so far.
const interrupted = new AbortController();
process.on("SIGINT", () => interrupted.abort());

const passed = await main().catch((error: unknown) => console.error(describeError(error).message));
console.log(passed && !interrupted.signal.aborted ? "Passed." : "Failed.");
process.exitCode = passed && !interrupted.signal.aborted ? 0 : 1;
