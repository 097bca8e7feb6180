import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { createContainer, key } from "@switchgear/core";
import { httpServiceModule } from "@switchgear/http";
import { databaseModule, messagingModule, redisModule } from "@switchgear/infra";
import { expect, it, onTestFinished } from "vitest";
import { installedDrivers } from "./installed.js";

// This file imports neither a driver nor the testbed, so whatever gets loaded is the product's doing.
const uses = {
  pg: [databaseModule, "postgres"],
  mysql2: [databaseModule, "mysql"],
  amqplib: [messagingModule, "amqp"],
  mqtt: [messagingModule, "mqtt"],
  ioredis: [redisModule, "redis"],
  undici: [httpServiceModule, "http"],
};

function loadedVersionsOf(name: string) {
  const pattern = new RegExp(`^.*/node_modules/${name}/(?!node_modules)`);
  const files = Object.keys(createRequire(import.meta.url).cache);
  const folders = new Set(files.flatMap((file) => pattern.exec(file) ?? []));
  return [...folders].map((folder) => JSON.parse(readFileSync(`${folder}package.json`)).version);
}

for (const { name, version } of installedDrivers())
  it(`loads ${name} ${version} and no other`, async () => {
    const server = createServer((socket) => socket.destroy());
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const [module, scheme] = uses[name];
    const [client, settings] = [key("client"), key("settings")];
    await using container = createContainer({ modules: [module({ key: client, settings })] });
    container.registerSingleton(settings, {
      url: `${scheme}://127.0.0.1:${server.address().port}`,
    });

    container.resolve(client).catch(() => undefined);
    await expect.poll(() => loadedVersionsOf(name), { timeout: 15_000 }).toEqual([version]);
  });
