import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { createContainer } from "@switchgear/core";
import { loggerModule } from "@switchgear/infra";
import { expect, it, onTestFinished } from "vitest";
import { keys } from "../contracts/keys.js";
import { http } from "./http.js";
import { originOf } from "./origin.js";

async function onTakenPort(portFallback: boolean) {
  const host = "127.0.0.1";
  const occupant = createServer().listen(0, host);
  await once(occupant, "listening");
  const { port } = occupant.address() as AddressInfo;
  const container = createContainer({ modules: [loggerModule()] });
  container.load(http(container, { name: "api", host, port, portFallback, token: "token" }));
  onTestFinished(() => container.close().finally(() => occupant.close()));
  return container;
}

it("moves to a free port when its default one is taken", async () => {
  const container = await onTakenPort(true);
  await container.start();
  const origin = originOf(container.get(keys.http_server));
  expect((await fetch(`${origin}/_switchgear/livez`)).status).toBe(200);
});

it("does not start when a configured port is taken", async () => {
  const container = await onTakenPort(false);
  await expect(container.start()).rejects.toThrow("EADDRINUSE");
});
