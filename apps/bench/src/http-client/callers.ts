// One client of the replicas. Each message is a time to call for, and is answered with the rate.
import { wrongResult } from "../harness/check.js";

const CALLERS = 32;
const headers = { "x-team": "shop" };
const [name, ...urls] = process.argv.slice(2);

type Client = (path: string, serial: number) => Promise<Response>;

async function bare(): Promise<Client> {
  const { Pool } = await import("undici");
  const pools = urls.map((url) => new Pool(url));
  // Node's types describe the dispatcher of its own copy of undici.
  return (path, serial) =>
    fetch(urls[serial % 3] + path, { headers, dispatcher: pools[serial % 3] as never });
}

async function ours(): Promise<Client> {
  const { createContainer, key } = await import("@switchgear/core");
  const { httpServiceModule } = await import("@switchgear/http");
  const { createInspectHandler } = await import("@switchgear/inspect");
  const { supervise } = await import("@switchgear/resilience");
  const Billing = key<import("@switchgear/http").HttpService>("billing");
  const container = createContainer()
    .registerSingleton("settings", { url: urls, headers })
    .load(httpServiceModule({ key: Billing, settings: "settings" }));
  createInspectHandler(container, { auth: "none" });
  await container.start();
  supervise(container);
  const billing = await container.resolve(Billing);
  return (path) => billing.fetch(path);
}

const client = await (name === "bare" ? bare() : ours());

async function callsASecond(durationMs: number): Promise<number> {
  const began = performance.now();
  let calls = 0;
  const caller = async () => {
    while (performance.now() - began < durationMs) {
      const path = `/invoices/${calls}`;
      const answer = (await (await client(path, calls++)).json()) as Record<string, string>;
      if (answer.url !== path || answer.team !== "shop") wrongResult();
    }
  };
  await Promise.all(Array.from({ length: CALLERS }, caller));
  return (calls * 1_000) / (performance.now() - began);
}

process.on("message", (ms: number) => void callsASecond(ms).then((rate) => process.send!(rate)));
process.on("disconnect", () => process.exit()).send!("ready");
