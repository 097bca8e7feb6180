import { setTimeout as sleep } from "node:timers/promises";
import type { AddRoutes } from "../contracts/keys.js";
import type { Mail } from "../contracts/mail.js";
import { startReplicas } from "../embedded/replicas.js";
import { MailSender } from "../mailer/mail-sender.js";
import { mailRoutes } from "../mailer/routes.js";

export const SLOW_MS = 3_000;

interface Replica {
  /** `"slow"` holds each request for `SLOW_MS`, and a number answers it with that status. */
  fault: "slow" | number | undefined;
  /** The idempotency key of each request that has arrived. */
  readonly requests: string[];
}

export type FaultyMailer = Awaited<ReturnType<typeof startFaultyMailer>>;

/** The mailer's three embedded replicas, each with a fault to switch on, and the mails that they sent. */
export async function startFaultyMailer() {
  const sent: Mail[] = [];
  const addMailRoutes = mailRoutes(new MailSender((mail) => sent.push(mail)));
  const routesOf =
    (replica: Replica): AddRoutes =>
    (server) => {
      server.addHook("preHandler", async (request, reply) => {
        replica.requests.push(String(request.headers["idempotency-key"]));
        if (typeof replica.fault === "number") return reply.code(replica.fault).send();
        if (replica.fault === "slow") await sleep(SLOW_MS, undefined, { ref: false });
      });
      addMailRoutes(server);
    };

  const healthy = (): Replica => ({ fault: undefined, requests: [] });
  const replicas = [healthy(), healthy(), healthy()] as const;
  const servers = await startReplicas(replicas.map(routesOf));
  return {
    urls: servers.urls,
    replicas,
    sent,
    setAll(fault: Replica["fault"]): void {
      for (const replica of replicas) replica.fault = fault;
    },
    [Symbol.asyncDispose]: () => servers.close(),
  };
}
