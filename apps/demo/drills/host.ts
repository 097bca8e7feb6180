// Runs the demo as `start` does, but never calls process.exit(), which would hide a leaked socket or
// timer. After closing it lives on until its parent lets go of the channel, and must then end.
import { createApp } from "@switchgear/app";
import { demoApp } from "../src/app.js";
import { readCommandLine } from "../src/config/command-line.js";
import { keys } from "../src/contracts/keys.js";
import { originOf } from "../src/http/origin.js";

export interface Vitals {
  heapBytes: number;
  /** The sockets, timers and other handles that keep the process alive. */
  handles: number;
}

const { roles, configFile } = readCommandLine(process.argv.slice(2));
const app = await createApp(demoApp({ roles, configFile, fallbackToken: "unused" }));

process.once("SIGTERM", () => void app.close());
process.on("message", () => {
  globalThis.gc?.();
  const handles = process.getActiveResourcesInfo().length;
  process.send?.({ heapBytes: process.memoryUsage().heapUsed, handles } satisfies Vitals);
});

await app.start();
console.log(`Running ${roles.join(", ")} at ${originOf(app.container.get(keys.http_server))}.`);
await app.closed;
console.log("Closed.");
