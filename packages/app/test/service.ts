/** A service for a child process. Its configuration tells it how to behave, or misbehave. */
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { defineModule, key, ref } from "@switchgear/core";
import { z } from "zod";
import { runApp } from "../src/index.js";

const Settings = key<{ url: string }>("database_settings");
const Database = key<{ url: string }>("database");
const never = () => new Promise<never>(() => undefined);
let state = () => "";

/** Holds the event loop until the test has made the file `go`. */
function block() {
  console.log("blocking");
  while (!existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

// Under npm, the test cannot see the exit code in any other way.
process.on("exit", (code) => console.log(`exit ${code}`));

const service = (fault: string | undefined) =>
  defineModule("service", (registry) => {
    registry.registerLazy(Database, {
      deps: [Settings],
      create({ url }) {
        if (url.includes("down")) throw new Error(`cannot reach ${url}`);
        return { url };
      },
      dispose: () => (fault === "dispose hangs" ? never() : console.log("database closed")),
    });
    registry.registerEager("http", {
      deps: [ref(Database)],
      after: [Database],
      async create(database, { signal }) {
        console.log("building");
        if (fault === "start hangs") await pause(600_000, null, { signal });
        const server = createServer((request, response) => {
          void database.use(async ({ url }) => {
            response.setHeader("connection", "close").flushHeaders();
            await once(request.resume(), "end");
            response.end(`${state()} ${url}`);
          });
        });
        await once(server.listen(0, "127.0.0.1"), "listening");
        console.log(`port ${(server.address() as AddressInfo).port}`);
        return server;
      },
      async stop(server) {
        console.log("draining");
        if (fault === "stop blocks") {
          block();
          // Only a close that lasts a few more turns reads the signals that have come meanwhile.
          for (let turn = 0; turn < 5; turn++) await nextTurn();
        }
        await once(server.close(), "close");
      },
      dispose: false,
    });
    if (!fault?.startsWith("job")) return;
    registry.registerEager("job", {
      create: () => ({}),
      run() {
        if (fault === "job fails") throw new Error("the job broke");
      },
    });
  });

await runApp({
  files: ["config.yaml"],
  schema: z.object({
    database: z.object({ url: z.string() }),
    close: z.object({ delayMs: z.number(), timeoutMs: z.number() }).partial().default({}),
    fault: z.string().optional(),
  }),
  sections: { database: Settings },
  modules: ({ fault }) => [service(fault)],
  beforeStart: (container) => (state = () => container.state),
  close: ({ close }) => close,
});
