import { z } from "zod";

/** RFC 5322's unquoted local part. zod's own pattern lacks most of its signs, and `xn--p1ai`. */
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LABEL = "[a-z\\d]([a-z\\d-]*[a-z\\d])?";
const EMAIL = new RegExp(`^${ATOM}(\\.${ATOM})*@(${LABEL}\\.)+([a-z]{2,}|xn--${LABEL})$`, "i");

/** Not a space, a format character, a lone accent, a filler, or a blank of Braille or of music. */
const VISIBLE = /[^\p{Z}\p{Cf}\p{M}\p{Default_Ignorable_Code_Point}\u2800\u{1D159}]/u;

/** What the API accepts. Stored users may be older than a rule, so nothing else checks with this. */
export const NewUser = z.strictObject({
  email: z.email({ pattern: EMAIL }).max(254).toLowerCase(),
  name: z
    .string()
    .trim()
    .max(200)
    .regex(VISIBLE, "Expected at least one visible character")
    // U+FFFD is what bytes in another encoding have become by now.
    .regex(/^[^\p{Cc}\p{Cs}\uFFFD]*$/u, "Control characters and broken Unicode are not allowed"),
});
export type NewUser = z.infer<typeof NewUser>;
