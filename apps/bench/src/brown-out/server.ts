// The dependency, in a process of its own. Each message from the parent sets its behaviour, and is
// answered with its totals so far.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { seeded } from "./random.js";
import type { Behaviour, Rate, Totals } from "./scenario.js";

const random = seeded("server");
let behaviour: Behaviour = { workers: 0, serviceMs: [], hangs: true };
/** When each worker will have finished all that it has been given. */
let freeAt: number[] = [];
const totals: Totals = { received: 0, throttled: 0 };
/** When each of the latest requests that the quota allowed arrived, oldest first. */
const allowedAt: number[] = [];

/** Takes a place in the sliding window and gives 0, or else gives the time until one is free. */
function waitForQuota({ limit, perMs }: Rate, now: number): number {
  const waitMs = (allowedAt.at(-limit) ?? -Infinity) + perMs - now;
  if (waitMs > 0) return waitMs;
  if (allowedAt.push(now) > limit) allowedAt.shift();
  return 0;
}

const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
  totals.received++;
  const { serviceMs, failureShare = 0, hangs, failingRoute, quota } = behaviour;
  if (hangs) return;
  const now = performance.now();
  const waitMs = quota ? waitForQuota(quota, now) : 0;
  if (waitMs > 0) {
    totals.throttled++;
    return void response.writeHead(429, { "Retry-After": Math.ceil(waitMs / 1_000) }).end();
  }
  // The time is booked now and never given back, so a caller who leaves costs it all the same.
  const worker = freeAt.indexOf(Math.min(...freeAt));
  const takesMs = serviceMs[Math.floor(random() * serviceMs.length)]!;
  const doneAt = (freeAt[worker] = Math.max(now, freeAt[worker]!) + takesMs);
  const fails = random() < failureShare || request.url?.slice(1) === failingRoute;
  response.statusCode = fails ? 500 : 200;
  setTimeout(() => response.end(), doneAt - now);
});

process.on("message", (next: Behaviour) => {
  behaviour = next;
  freeAt = Array.from({ length: next.workers }, (_, worker) => freeAt[worker] ?? 0);
  process.send?.(totals);
});
process.on("disconnect", () => process.exit());
server.listen({ port: 0, host: "127.0.0.1", backlog: 4_096 }, () =>
  process.send?.((server.address() as AddressInfo).port),
);
