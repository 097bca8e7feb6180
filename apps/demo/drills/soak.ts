import { cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { describeError } from "@switchgear/core";
import { findServer } from "@switchgear/testbed";
import { roles } from "../src/config/roles.js";
import { deploy, timing, type Servers } from "./deployment.js";
import { Fleet, RECOVERY_BOUND_MS, type Dependency } from "./fleet.js";
import { Load } from "./load.js";

const dependencies: Dependency[] = ["database", "messaging", "redis"];
const outages = (["refuse", "blackHole"] as const).flatMap((fault) =>
  dependencies.map((dependency) => ({ dependency, fault })),
);

async function soak(servers: Servers, cycles: number): Promise<boolean> {
  await using deployment = await deploy(servers);
  for (const name of dependencies) deployment.config[name].timeoutMs = timing.impatientMs;
  await deployment.save();
  const fleet = await Fleet.start(deployment);
  await using load = new Load(fleet.services.api.origin);
  for (const name of dependencies) await fleet.awaitWorking(name);

  const recoveries = outages.map((): number[] => []);
  const samples: Record<string, object> = {};
  for (let cycle = 1; cycle <= cycles && !interrupted.signal.aborted; cycle++) {
    const turn = (cycle - 1) % outages.length;
    const { dependency, fault } = outages[turn]!;
    await load.more(20, 201);
    deployment.proxies[dependency][fault]();
    await fleet.awaitOpenCircuits(dependency);
    recoveries[turn]!.push(await fleet.restore(dependency));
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

  console.log(`\nRecovery in ms, from the server's return (bound: ${RECOVERY_BOUND_MS})`);
  const rows = outages.map(({ dependency, fault }, turn) => {
    return [`${dependency} ${fault}`, summarise(recoveries[turn]!)] as const;
  });
  console.table({ ...Object.fromEntries(rows), all: summarise(recoveries.flat()) });
  console.log("Open sockets at the proxies; each process's heap after collection, and its handles");
  console.table(samples);
  console.log({ answers, ...audit, errors, afterClose: { openSockets, exits } });
  console.log(describeMachine());

  return (
    [...Object.values(audit), errors.length, openSockets].every((count) => count === 0) &&
    exits.every((code) => code === 0) &&
    recoveries.flat().every((ms) => ms <= RECOVERY_BOUND_MS) &&
    Object.keys(answers).every((status) => ["200", "201", "503"].includes(status))
  );
}

async function sample(fleet: Fleet): Promise<object> {
  const row: Record<string, number> = { sockets: fleet.openSockets };
  for (const role of roles) {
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
  const [database, messaging, redis] = await Promise.all([
    findServer(values.mariadb ? "mariadb" : "postgres"),
    findServer("rabbitmq"),
    findServer("redis"),
  ]);
  if (database.missing || messaging.missing || redis.missing) {
    throw new Error("The soak needs a database, RabbitMQ and Redis.");
  }
  return soak({ database: database.url, messaging: messaging.url, redis: redis.url }, cycles);
}

// Ctrl-C must not skip dropping the throwaway database and queue.
const interrupted = new AbortController();
process.on("SIGINT", () => interrupted.abort());

const passed = await main().catch((error: unknown) => console.error(describeError(error).message));
console.log(passed && !interrupted.signal.aborted ? "Passed." : "Failed.");
process.exitCode = passed && !interrupted.signal.aborted ? 0 : 1;
