import type { HttpService } from "@switchgear/http";
import { UnavailableError } from "@switchgear/resilience";
import { MAIL_ACCEPTED, MAIL_INVALID, MAILS_PATH, type Mail } from "../contracts/mail.js";

/**
 * Resolves once the mailer has accepted the mail. A consumer dead-letters an event whose errors are
 * not `isUnavailable`, so every failure is made one, unless the mailer blames the mail. A 500, a
 * proxy's 404 or an expired certificate would not be one by itself.
 */
export async function sendMail(mailer: HttpService, mail: Mail, key: string): Promise<void> {
  const { status, body } = await mailer
    .fetch(MAILS_PATH, {
      method: "POST",
      headers: { "content-type": "application/json", "idempotency-key": key },
      body: JSON.stringify(mail),
    })
    .catch((cause: unknown) => {
      throw new UnavailableError("The mailer did not answer", { cause });
    });
  // The status is the whole answer, even if the body breaks off.
  await body?.cancel().catch(() => undefined);
  if (status === MAIL_INVALID) throw new Error(`The mailer refused the mail ${key} as invalid.`);
  if (status !== MAIL_ACCEPTED) throw new UnavailableError(`The mailer answered ${status}.`);
}
