import { z } from "zod";
import type { AddRoutes } from "../contracts/keys.js";
import { Mail, MAIL_ACCEPTED, MAIL_INVALID, MAILS_PATH } from "../contracts/mail.js";
import type { MailSender } from "./mail-sender.js";

const IdempotencyKey = z.string().min(1).max(200);

export function mailRoutes(sender: MailSender): AddRoutes {
  return (server) => {
    server.post(MAILS_PATH, (request, reply) => {
      const key = IdempotencyKey.safeParse(request.headers["idempotency-key"]).data;
      if (!key) {
        return reply.code(400).send({ error: "Send an Idempotency-Key of 1 to 200 characters." });
      }
      const mail = Mail.safeParse(request.body).data;
      if (!mail) return reply.code(MAIL_INVALID).send({ error: 'A mail needs "to" and "text".' });
      sender.send(mail, key);
      return reply.code(MAIL_ACCEPTED).send();
    });
  };
}
