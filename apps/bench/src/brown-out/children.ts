import { fork, type Serializable } from "node:child_process";
import { once } from "node:events";
import type { Caller, CallerSetup } from "./caller.js";
import type { Behaviour, Totals } from "./scenario.js";

/** Starts a module that sends one message when it is ready, and then answers each that it gets. */
async function startChild(file: string, ...args: string[]) {
  const child = fork(new URL(file, import.meta.url), args);
  child.on("exit", (code, signal) => {
    throw new Error(`${file} ended in the middle of a run, with ${signal ?? code}.`);
  });
  const next = async <T>() => ((await once(child, "message")) as [T])[0];
  const greeting = await next<unknown>();
  const ask = <T>(message: Serializable) => {
    child.send(message);
    return next<T>();
  };
  return { greeting, ask };
}

/** Starts the dependency. `behave` gives its totals so far. */
export async function startServer() {
  const { greeting, ask } = await startChild("server.js");
  return { port: greeting as number, behave: (behaviour: Behaviour) => ask<Totals>(behaviour) };
}

/** Starts a caller in another process. */
export async function startReplica(setup: CallerSetup): Promise<Caller> {
  const { ask } = await startChild("replica.js", JSON.stringify(setup));
  return {
    plan: (seconds) => ask(["plan", seconds]),
    offer: () => ask(["offer"]),
    records: () => ask(["records"]),
  };
}
