import { fork, type ChildProcess } from "node:child_process";
import { quick, report } from "../harness/time.js";

const TURN_MS = 250;
/** The compiler takes some 25,000 requests to finish with `fetch`. */
const WARM_UP_TURNS = quick ? 0 : 32;
const MEASURED_TURNS = quick ? 1 : 64;

const start = (file: string, ...args: string[]) =>
  fork(new URL(`../http-client/${file}.js`, import.meta.url), args);

const answerOf = <T>(child: ChildProcess) =>
  new Promise<T>((resolve, reject) => {
    const failed = () => reject(new Error("A process of the HTTP client's benchmark has ended."));
    child.once("exit", failed).once("message", (answer: T) => {
      child.off("exit", failed);
      resolve(answer);
    });
  });

const replicas = start("replicas");
const urls = await answerOf<string[]>(replicas);
const clients = {
  ours: start("callers", "ours", ...urls),
  bare: start("callers", "bare", ...urls),
};
await Promise.all(Object.values(clients).map(answerOf));

// In short turns, because a shared machine's speed drifts by more than the difference to be found.
const rates = { ours: 0, bare: 0 };
for (let turn = -WARM_UP_TURNS; turn < MEASURED_TURNS; turn++) {
  for (const name of ["ours", "bare"] as const) {
    clients[name].send(TURN_MS);
    const rate = await answerOf<number>(clients[name]);
    if (turn >= 0) rates[name] += rate / MEASURED_TURNS;
  }
}
for (const child of [replicas, clients.ours, clients.bare]) child.disconnect();
report(rates);
