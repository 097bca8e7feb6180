import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { quick, report } from "./time.js";

const CALLERS = 32;
const WARM_UP_MS = 3_000;
const MEASURE_MS = 4_000;

/** Starts three replicas in another process. */
export async function startReplicas() {
  const program = fileURLToPath(new URL("replicas.js", import.meta.url));
  const child = spawn(process.execPath, [program], { stdio: ["pipe", "pipe", "inherit"] });
  const [line] = (await once(createInterface(child.stdout), "line")) as [string];
  return { urls: JSON.parse(line) as string[], stop: () => child.stdin.end() };
}

/** Keeps several calls in flight, and reports the nanoseconds between one answer and the next. */
export async function timeCalls(call: (serial: number) => Promise<void>): Promise<void> {
  const load = async (durationMs: number) => {
    const began = performance.now();
    let calls = 0;
    const caller = async () => {
      while (performance.now() - began < durationMs) await call(calls++);
    };
    await Promise.all(Array.from({ length: CALLERS }, caller));
    return ((performance.now() - began) * 1e6) / calls;
  };
  if (!quick) await load(WARM_UP_MS);
  report(await load(quick ? 300 : MEASURE_MS));
}
