import { createContainer, type Container } from "switchgear";
import { createApp } from "switchgear/app";
import { loggerModule, messagingModule, standardKeys } from "switchgear/infra";
import { serveInspect } from "switchgear/inspect";

let container: Container;
afterEach(() => container.close());

test("reads configuration files, loads the plugin that they list, and logs", async () => {
  const lines: string[] = [];
  const app = await createApp({
    files: ["settings.yaml", "settings.json", "settings.env"],
    modules: [loggerModule({ destination: { write: (line) => lines.push(line) } })],
  });
  container = app.container;
  expect(app.config).toMatchObject({ yaml: 1, json: 2, env: 3 });
  expect(container.get("audit")).toBe("from a plugin");
  container.get(standardKeys().logger).info("hello");
  expect(JSON.parse(lines.at(-1)!)).toMatchObject({ msg: "hello" });
});

test("serves the dashboard, YAML, SVG and metrics", async () => {
  container = createContainer().registerLazy("users", () => ({}));
  container.get("users");
  const { url } = await serveInspect(container, { auth: "none" });
  const read = async (route: string) => (await fetch(url + route)).text();
  expect(await read("")).toMatch(/<script>.{10000}/s);
  expect(await read("registrations?format=yaml")).toContain("key: users");
  expect(await read("graph?format=svg")).toMatch(/^<svg.*users/s);
  expect(await read("metrics")).toContain('switchgear_builds_total{key="users"} 1');
});

test("names the test's own file as the site of a registration", () => {
  container = createContainer().registerLazy("users", { deps: ["absent"], create: () => ({}) });
  expect(() => container.get("users")).toThrow(/registered at entries\.test\.ts:\d+/);
});

test("says how to install a missing driver", async () => {
  container = createContainer()
    .load(messagingModule())
    .registerSingleton("config", { messaging: { url: "amqp://127.0.0.1:1" } });
  await expect(container.resolve("messaging")).rejects.toThrow("npm install amqplib");
});
