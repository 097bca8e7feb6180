// One replica of a service. It prints "ready" once it listens, and then the id of each request.
import { createServer } from "node:http";
import { runApp } from "@switchgear/app";
import { defineModule } from "@switchgear/core";
import { httpServerModule } from "@switchgear/http";

const [host, port] = process.argv.slice(2);
let behaviour = { status: 200, delayMs: 2 };

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url!, "http://replica");
  if (pathname === "/behave") {
    behaviour = { ...behaviour, ...JSON.parse(searchParams.get("as")!) };
    return void response.end();
  }
  console.log(searchParams.get("id"));
  const { status, delayMs } = behaviour;
  request.resume().on("end", () => setTimeout(() => response.writeHead(status).end(host), delayMs));
}).on("listening", () => console.log("ready"));

// It ends with the test's process at the latest.
process.stdin.on("end", () => process.exit(1)).resume();

await runApp({
  modules: [
    defineModule("address", (registry) =>
      registry.registerSingleton("address", { host, port: Number(port) }),
    ),
    httpServerModule({ settings: "address", create: () => server }),
  ],
});
