import { z } from "zod";

/** What the notifier posts to the mailer. The API has judged the address, by the rules of its day. */
export const Mail = z.object({ to: z.string().min(1), text: z.string().min(1) });
export type Mail = z.infer<typeof Mail>;

export const MAILS_PATH = "/mails";

/** The mail has been sent, now or earlier. */
export const MAIL_ACCEPTED = 202;
/** The mail itself is at fault. Not 400, which a proxy on the way may also answer. */
export const MAIL_INVALID = 422;
