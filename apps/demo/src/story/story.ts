import { randomUUID } from "node:crypto";
import { createApp, type App } from "@switchgear/app";
import type { ContainerEvent, EventDetail } from "@switchgear/core";
import type { FaultProxy } from "@switchgear/testbed/proxy";
import type { User } from "../api/users.js";
import { demoApp } from "../app.js";
import { roles } from "../config/roles.js";
import type { Config } from "../config/schema.js";
import { keys } from "../contracts/keys.js";
import { INSPECT_PATH } from "../http/http.js";
import { narrate } from "./narration.js";
import { check, paint, Stage } from "./stage.js";
import { until } from "./until.js";

/** The proxies in front of the two servers. The story cuts and restores them, and nothing else. */
export interface Wires {
  database: FaultProxy;
  broker: FaultProxy;
}

const ATTEMPTS = 4;

/** Runs the real service through two outages, and throws if a step does not happen. */
export async function tellStory(wires: Wires): Promise<void> {
  await using app = await createApp({
    ...demoApp({ roles, fallbackToken: randomUUID() }),
    processEnv: {},
    defaults: {
      http: { port: 0 },
      logger: { level: "silent" },
      database: { url: wires.database.url, poolSize: 1 },
      messaging: { url: wires.broker.url },
      policy: {
        retry: { maxAttempts: ATTEMPTS, initialDelayMs: 100, jitter: false },
        breaker: { failureThreshold: ATTEMPTS, resetTimeoutMs: 1_500 },
      },
      supervisor: { intervalMs: 200 },
    },
  });
  const story = new Story(app, wires);
  await story.bootWithoutDatabase();
  await story.restoreDatabase();
  await story.cutBroker();
  story.showTree();
  await story.close();
}

class Story {
  readonly #stage = new Stage();
  readonly #stopNarrating: () => void;
  /** What has happened in this scene. */
  #events: ContainerEvent[] = [];

  constructor(
    private readonly app: App<Config>,
    private readonly wires: Wires,
  ) {
    app.container.on((event) => this.#events.push(event));
    this.#stopNarrating = app.container.on((event) => {
      const line = narrate(event);
      if (line) this.#stage.line(...line);
    });
  }

  async bootWithoutDatabase(): Promise<void> {
    const { database } = this.wires;
    this.#scene("The service boots while its database is unreachable");
    database.refuse();
    await this.app.start();
    await this.#awaitEvent({ type: "retry", key: "database", attempt: ATTEMPTS - 1 });
    await this.#awaitEvent({ type: "circuit", key: "database", circuit: "open" });

    const probe = await fetch(this.#url(`${INSPECT_PATH}/livez`));
    check(probe.ok, "the liveness probe to pass");

    const { response, elapsedMs } = await this.#post("Ada");
    const retryAfter = response.headers.get("retry-after");
    check(response.status === 503 && retryAfter, "a 503 with Retry-After");
    check(database.attempts === ATTEMPTS, "no connection attempt while the circuit is open");
    const answer = `503 in ${elapsedMs} ms, Retry-After: ${retryAfter}, without dialling the database`;
    this.#stage.line("note", "POST /users", answer);
  }

  async restoreDatabase(): Promise<void> {
    this.#scene("The database returns");
    this.wires.database.restore();
    await this.#awaitHealing("database");
    await this.#awaitWelcome(await this.#create("Ada", ""));
  }

  async cutBroker(): Promise<void> {
    const listener = this.app.container.get(keys.http_server);
    this.#scene("The broker dies");
    this.wires.broker.refuse();
    await this.#awaitEvent({ type: "circuit", key: "messaging", circuit: "open" });
    const grace = await this.#create("Grace", ", and her event waits in the outbox");
    check((await this.#get(grace)).welcome === null, "no welcome without a broker");

    this.#scene("The broker returns");
    this.wires.broker.restore();
    await this.#awaitHealing("messaging");
    await this.#awaitWelcome(grace);
    check(this.app.container.get(keys.http_server) === listener, "the listener to have stayed up");
  }

  showTree(): void {
    this.#scene("What is running");
    this.#stage.block(this.app.container.tree());
  }

  async close(): Promise<void> {
    this.#scene("Everything closes, dependents first");
    this.#stopNarrating();
    await this.app.close();

    const ended = (type: "stop" | "dispose") =>
      this.#events.flatMap((event) => (event.type === type ? event.key : []));
    const shown = ["http_server", "worker", "notifier", "users", "tables", "messaging", "database"];
    const disposed = ended("dispose").filter((key) => shown.includes(key));
    check(disposed.length === shown.length, "every component to be disposed");
    for (const { key, dependencies } of this.app.container.select(disposed)) {
      const early = dependencies.find((name) =>
        disposed.slice(0, disposed.indexOf(key)).includes(name),
      );
      check(!early, `${key} to be disposed before ${early}`);
    }
    this.#stage.line("good", "stopped", ended("stop").join(", "));
    this.#stage.line("good", "disposed", disposed.join(" → "));

    const { database, broker } = this.wires;
    await until("every socket to close", () => database.openSockets + broker.openSockets === 0);
    this.#stage.line("good", "sockets", "none left open");
  }

  #scene(title: string): void {
    this.#events = [];
    this.#stage.scene(title);
  }

  async #awaitEvent(wanted: Partial<EventDetail>): Promise<void> {
    const matches = (event: object) =>
      Object.entries(wanted).every(([name, value]) => Reflect.get(event, name) === value);
    await until(`the event ${JSON.stringify(wanted)}`, () => this.#events.some(matches));
  }

  async #awaitHealing(key: string): Promise<void> {
    await this.#awaitEvent({ type: "circuit", key, circuit: "closed" });
    await this.#awaitEvent({ type: "start", key: "worker" });
    await this.#awaitEvent({ type: "start", key: "notifier" });
  }

  async #create(name: string, remark: string): Promise<User> {
    const { response } = await this.#post(name);
    check(response.status === 201, `a 201 for ${name}, not ${response.status}`);
    this.#stage.line("good", "POST /users", `201: ${name} is stored${remark}`);
    return (await response.json()) as User;
  }

  async #awaitWelcome(user: User): Promise<void> {
    const welcomed = async () => (await this.#get(user)).welcome;
    const { message } = await until(`${user.name} to be welcomed`, welcomed);
    this.#stage.line("good", "GET /users", `200: ${paint("bold", `"${message}"`)}`);
  }

  async #post(name: string) {
    const request = new Request(this.#url("/users"), {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ name, email: `${name}@example.com` }),
    });
    const began = performance.now();
    const response = await fetch(request);
    return { response, elapsedMs: Math.ceil(performance.now() - began) };
  }

  async #get({ id }: User): Promise<User> {
    return (await (await fetch(this.#url(`/users/${id}`))).json()) as User;
  }

  #url(path: string): string {
    return this.app.container.get(keys.http_server).listeningOrigin + path;
  }
}
