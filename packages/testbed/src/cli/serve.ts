// Starts a stand-in for the shared server that the argument names, and prints its URL. The server
// runs until this process gets SIGTERM or loses its parent.
import { standIns } from "../stand-ins.js";

const parent = process.ppid;
const [, start] = Object.entries(standIns).find(([name]) => name === process.argv[2]) ?? [];
if (!start) throw new Error(`Name one of: ${Object.keys(standIns).join(", ")}.`);
const server = await start();

const timer = setInterval(() => process.ppid === parent || stop(), 1_000);
process.once("SIGTERM", stop);
console.log(server.url);

function stop(): void {
  clearInterval(timer);
  void server.close();
}
