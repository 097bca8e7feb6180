import type { Ref } from "@switchgear/core";
import type { Logger } from "@switchgear/infra";
import type { AddRoutes } from "../contracts/keys.js";
import { MailSender } from "./mail-sender.js";
import { mailRoutes } from "./routes.js";

/** The mailer's routes, with a log line in place of a mail server. The line has no personal data. */
export function loggedMailRoutes(logger: Ref<Logger>): AddRoutes {
  return mailRoutes(new MailSender((_mail, key) => logger.get().info(`Sent the mail ${key}.`)));
}
