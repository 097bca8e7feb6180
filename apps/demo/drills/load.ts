import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "../src/story/until.js";

const MAX_REQUESTS = 200_000;
const MAX_DURATION_MS = 30 * 60_000;

/** What became of one request. */
export interface Answer {
  /** The HTTP status or, if none came, the socket's error code. */
  status: number | string;
  retryAfter: string | null;
  body: { id?: string; welcome?: unknown };
  sentAt: number;
  tookMs: number;
  /** For a POST. */
  email?: string;
}

export async function createUser(origin: string): Promise<Answer> {
  const email = `${randomUUID()}@example.com`;
  const headers = { "content-type": "application/json" };
  const body = JSON.stringify({ email, name: "Zoë 李 🦊" });
  return { ...(await send(`${origin}/users`, { method: "POST", headers, body })), email };
}

export const readUser = (origin: string, id: string) => send(`${origin}/users/${id}`, {});

async function send(url: string, init: RequestInit): Promise<Answer> {
  const sentAt = performance.now();
  try {
    const response = await fetch(url, { ...init, signal: AbortSignal.timeout(60_000) });
    const body = (await response.json()) as Answer["body"];
    return {
      status: response.status,
      retryAfter: response.headers.get("retry-after"),
      body,
      sentAt,
      tookMs: performance.now() - sentAt,
    };
  } catch (error) {
    const { name, cause } = error as { name: string; cause?: { code?: string } };
    const tookMs = performance.now() - sentAt;
    return { status: cause?.code ?? name, retryAfter: null, body: {}, sentAt, tookMs };
  }
}

/** Clients that each create a user and read their previous one, until stopped or a limit. */
export class Load implements AsyncDisposable {
  readonly answers: Answer[] = [];
  readonly #clients: Promise<void>[];
  #endsAt = performance.now() + MAX_DURATION_MS;

  constructor(
    private readonly origin: string,
    { clients = 4, pauseMs = 40 } = {},
  ) {
    this.#clients = Array.from({ length: clients }, () => this.#client(pauseMs));
  }

  /** The ids of the users who got a 201. */
  get accepted(): string[] {
    return this.answers.flatMap(({ status, body }) => (status === 201 && body.id) || []);
  }

  /** Waits for `count` more answers, or for that many with one status. */
  async more(count: number, status?: number): Promise<void> {
    const from = this.answers.length;
    const counts = (answer: Answer) => status === undefined || answer.status === status;
    await until(
      `${count} more answers with status ${status ?? "any"}`,
      () => this.answers.slice(from).filter(counts).length >= count,
    );
  }

  /** Sends no more, and waits for the requests in flight. */
  async stop(): Promise<void> {
    this.#endsAt = 0;
    await Promise.all(this.#clients);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  async #client(pauseMs: number): Promise<void> {
    let previous: string | undefined;
    while (performance.now() < this.#endsAt && this.answers.length < MAX_REQUESTS) {
      const created = await createUser(this.origin);
      this.answers.push(created);
      if (previous) this.answers.push(await readUser(this.origin, previous));
      previous = created.body.id ?? previous;
      await sleep(pauseMs);
    }
  }
}
