import { Agent, get, type IncomingMessage } from "node:http";

/** One idempotent request. It rejects unless the answer is 200. */
export type Send = (route: string | undefined, signal?: AbortSignal) => Promise<void>;

/** An answer of 429. */
export class Throttled extends Error {
  readonly status = 429;

  constructor(readonly retryAfterMs: number) {
    super("The quota is used up.");
  }
}

export function sendTo(port: number): Send {
  const agent = new Agent({ keepAlive: true });
  return (route = "", signal) =>
    new Promise((resolve, reject) => {
      get({ host: "127.0.0.1", port, path: `/${route}`, agent, signal }, (response) => {
        const { statusCode } = response.resume().on("error", reject);
        response.on("end", () => (statusCode === 200 ? resolve() : reject(errorOf(response))));
      }).on("error", reject);
    });
}

function errorOf({ statusCode, headers }: IncomingMessage): Error {
  if (statusCode === 429) return new Throttled(1_000 * Number(headers["retry-after"]));
  return new Error("It failed.");
}
