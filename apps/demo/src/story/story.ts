import { randomUUID } from "node:crypto";
import { createApp, type App } from "@switchgear/app";
import type { ContainerEvent, EventDetail } from "@switchgear/core";
import type { FaultProxy } from "@switchgear/testbed/proxy";
import type { User } from "../api/users.js";
import { demoApp } from "../app.js";
import { defaultRoles } from "../config/roles.js";
import type { Config } from "../config/schema.js";
import { keys } from "../contracts/keys.js";
import { INSPECT_PATH } from "../http/http.js";
import { originOf } from "../http/origin.js";
import { SLOW_MS, type FaultyMailer } from "./faulty-mailer.js";
import { narrate } from "./narration.js";
import { check, paint, Stage } from "./stage.js";
import { until } from "./until.js";

/** The proxies in front of the two servers, and the mailer's faults. The story touches nothing else. */
export interface Wires {
  database: FaultProxy;
  broker: FaultProxy;
  mailer: FaultyMailer;
}

const ATTEMPTS = 4;
/** The circuit waits 250 ms for its first trial and 500 ms for its second, and then the reset time. */
const EARLY_TRIALS = 2;
/** A welcome is late after this long, as it would be if it waited for the slow replica. */
const LATE_MS = SLOW_MS - 500;

/** Runs the real service through three outages, and throws if a step does not happen. */
export async function tellStory(wires: Wires): Promise<void> {
  await using app = await createApp({
    ...demoApp({ roles: defaultRoles, fallbackToken: randomUUID() }),
    processEnv: {},
    defaults: {
      http: { port: 0 },
      logger: { level: "silent" },
      database: { url: wires.database.url, poolSize: 1 },
      messaging: { url: wires.broker.url },
      mailer: { url: wires.mailer.urls },
      policy: {
        mailerAttemptMs: 500,
        retry: { maxAttempts: ATTEMPTS, initialDelayMs: 100, jitter: false },
        breaker: { failureThreshold: ATTEMPTS, firstTrialMs: 250, resetTimeoutMs: 1_000 },
      },
      outbox: { pollMs: 20 },
      supervisor: { intervalMs: 200 },
    },
  });
  const story = new Story(app, wires);
  await story.bootWithoutDatabase();
  await story.restoreDatabase();
  await story.cutBroker();
  await story.breakTwoMailers();
  await story.restoreMailers(await story.breakAllMailers());
  story.showTree();
  await story.close();
}

class Story {
  readonly #stage = new Stage();
  readonly #stopNarrating: () => void;
  /** What has happened in this scene. */
  #events: ContainerEvent[] = [];
  /** Everyone who got a 201. */
  readonly #users: User[] = [];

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
    const probe = await fetch(this.#url(`${INSPECT_PATH}/livez`));
    check(probe.ok, "the liveness probe to pass");
    await this.#awaitEvent({ type: "circuit", key: "database", circuit: "open" }, 1 + EARLY_TRIALS);

    const { response, elapsedMs } = await this.#post("Ada");
    const retryAfter = response.headers.get("retry-after");
    check(response.status === 503 && retryAfter, "a 503 with Retry-After");
    const attempts = ATTEMPTS + EARLY_TRIALS;
    check(database.attempts === attempts, "no connection attempt while the circuit is open");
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

  async breakTwoMailers(): Promise<void> {
    const [slow, failing] = this.wires.mailer.replicas;
    this.#scene("Of the mailer's three replicas, one turns slow and one answers 500");
    slow.fault = "slow";
    failing.fault = 500;
    const [slowBefore, failingBefore] = [slow.requests.length, failing.requests.length];
    const delaysMs: number[] = [];
    await until("the slow replica to be tried, and the failing one ejected", async () => {
      delaysMs.push(await this.#welcomeGuest());
      return slow.requests.length > slowBefore && failing.requests.length >= failingBefore + 5;
    });
    await this.#awaitEvent({ type: "notice", key: "mailer", name: "replica_ejected" });

    const guests = 12;
    const reached = () => slow.requests.length + failing.requests.length;
    const before = reached();
    for (let sent = 0; sent < guests; sent++) delaysMs.push(await this.#welcomeGuest());
    const strays = reached() - before;
    check(strays <= guests / 3, `traffic to leave the two replicas, which got ${strays} requests`);
    this.#stage.line("good", "mailer", `the next ${guests} mails: ${strays} tried those two`);

    const longestMs = Math.max(...delaysMs);
    check(longestMs < LATE_MS, `every welcome within ${LATE_MS} ms, not ${longestMs}`);
    const summary = `${delaysMs.length}, none late: at most ${longestMs} ms, of ${LATE_MS} allowed`;
    this.#stage.line("good", "welcomes", summary);
  }

  /** Returns the users who are left waiting. */
  async breakAllMailers(): Promise<User[]> {
    const { mailer } = this.wires;
    this.#scene("All three answer 500");
    mailer.setAll(500);
    const waiting = [await this.#store("Edsger"), await this.#store("Barbara")];
    await this.#awaitEvent({ type: "call:circuit", key: "mailer", circuit: "open" });
    waiting.push(await this.#create("Alan", ", and waits with Edsger and Barbara"));
    for (const user of waiting) {
      check((await this.#get(user)).welcome === null, "no welcome without a mailer");
    }
    return waiting;
  }

  async restoreMailers(waiting: User[]): Promise<void> {
    const { mailer } = this.wires;
    this.#scene("The replicas return");
    mailer.setAll(undefined);
    const before = mailer.replicas.map(({ requests }) => requests.length);
    await this.#awaitEvent({ type: "call:circuit", key: "mailer", circuit: "closed" });
    for (const user of waiting) await this.#awaitWelcome(user);
    await until("every replica to serve again", async () => {
      await this.#welcomeGuest();
      return mailer.replicas.every(({ requests }, index) => requests.length > before[index]!);
    });

    for (const { email } of this.#users) {
      const { length } = mailer.sent.filter(({ to }) => to === email);
      check(length === 1, `one mail to ${email}, not ${length}`);
    }
    const summary = `all three serve, and each of ${this.#users.length} users got one mail`;
    this.#stage.line("good", "mailer", summary);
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

  async #awaitEvent(wanted: Partial<EventDetail>, times = 1): Promise<void> {
    const matches = (event: object) =>
      Object.entries(wanted).every(([name, value]) => Reflect.get(event, name) === value);
    const happened = () => this.#events.filter(matches).length >= times;
    await until(`the event ${JSON.stringify(wanted)}`, happened);
  }

  async #awaitHealing(key: string): Promise<void> {
    await this.#awaitEvent({ type: "circuit", key, circuit: "closed" });
    await this.#awaitEvent({ type: "start", key: "worker" });
    await this.#awaitEvent({ type: "start", key: "notifier" });
  }

  async #store(name: string): Promise<User> {
    const { response } = await this.#post(name);
    check(response.status === 201, `a 201 for ${name}, not ${response.status}`);
    const user = (await response.json()) as User;
    this.#users.push(user);
    return user;
  }

  async #create(name: string, remark: string): Promise<User> {
    const user = await this.#store(name);
    this.#stage.line("good", "POST /users", `201: ${name} is stored${remark}`);
    return user;
  }

  /** Stores one more user without a word, and returns how long the welcome took. */
  async #welcomeGuest(): Promise<number> {
    const guest = await this.#store(`Guest${this.#users.length}`);
    return Date.parse((await this.#welcomeOf(guest)).sentAt) - Date.parse(guest.createdAt);
  }

  #welcomeOf(user: User) {
    return until(`${user.name} to be welcomed`, async () => (await this.#get(user)).welcome);
  }

  async #awaitWelcome(user: User): Promise<void> {
    const { message } = await this.#welcomeOf(user);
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
    return originOf(this.app.container.get(keys.http_server)) + path;
  }
}
