// The dependency, in a process of its own. Each message from the parent sets its behaviour, and is
// answered with the number of requests so far.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { seeded } from "./random.js";
import type { Behaviour } from "./scenarios.js";

const random = seeded("server");
let behaviour: Behaviour = { workers: 0, serviceMs: [], hangs: true };
/** When each worker will have finished all that it has been given. */
let freeAt: number[] = [];
let received = 0;

const server = createServer({ keepAliveTimeout: 60_000 }, (_request, response) => {
  received++;
  const { serviceMs, failureShare = 0, hangs } = behaviour;
  if (hangs) return;
  // The time is booked now and never given back, so a caller who leaves costs it all the same.
  const now = performance.now();
  const worker = freeAt.indexOf(Math.min(...freeAt));
  const takesMs = serviceMs[Math.floor(random() * serviceMs.length)]!;
  const doneAt = (freeAt[worker] = Math.max(now, freeAt[worker]!) + takesMs);
  response.statusCode = random() < failureShare ? 500 : 200;
  setTimeout(() => response.end(), doneAt - now);
});

process.on("message", (next: Behaviour) => {
  behaviour = next;
  freeAt = Array.from({ length: next.workers }, (_, worker) => freeAt[worker] ?? 0);
  process.send?.(received);
});
process.on("disconnect", () => process.exit());
server.listen({ port: 0, host: "127.0.0.1", backlog: 4_096 }, () =>
  process.send?.((server.address() as AddressInfo).port),
);
