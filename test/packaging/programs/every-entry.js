// Uses each entry, and each part of one that is loaded late.
import assert from "node:assert/strict";
import { defaultContainer, registerSingleton, has, SwitchgearError } from "switchgear";
import { createApp } from "switchgear/app";
import { loggerModule } from "switchgear/infra";
import { serveInspect } from "switchgear/inspect";
import { resilient } from "switchgear/resilience";
import { resetDefaultContainer } from "switchgear/testing";

registerSingleton("answer", 42);
assert.equal(defaultContainer().get("answer"), 42);
await resetDefaultContainer();
assert.equal(has("answer"), false);

const lines = [];
const app = await createApp({
  defaults: { http: { port: 1 } },
  processEnv: { APP_HTTP__PORT: "2" },
  modules: [loggerModule({ destination: { write: (line) => lines.push(line) } })],
});
assert.equal(app.config.http.port, 2);
app.container.get("logger").info("hello");
assert.equal(JSON.parse(lines[0]).msg, "hello");

const policy = resilient({ breaker: { failureThreshold: 1 } });
app.container.registerLazy("flaky", { create: () => Promise.reject(new Error("no")), policy });
await assert.rejects(app.container.resolve("flaky"), SwitchgearError);
await assert.rejects(app.container.resolve("flaky"), { code: "CIRCUIT_OPEN" });

const { url } = await serveInspect(app.container, { auth: "none" });
const read = async (route) => (await fetch(url + route)).text();
assert.match(await read(""), /<script>.{10000}/s);
assert.match(await read("registrations?format=yaml"), /key: flaky/);
assert.match(await read("graph?format=svg"), /^<svg.*flaky/s);
assert.match(await read("metrics"), /switchgear_builds_total\{key="logger"\} 1/);
await app.close();
console.log("done");
