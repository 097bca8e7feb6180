import { createHash, timingSafeEqual } from "node:crypto";
import { checkOptions, rememberSecrets, SwitchgearError } from "@switchgear/core";

/**
 * Who may read the endpoint: the bearer of a token, a request for which a function returns `true`,
 * or, with `"none"`, anyone who can reach it. An unset token is refused when the handler is made,
 * so it can come straight from `process.env`.
 */
export type InspectAuth =
  { token: string | undefined } | ((request: Request) => boolean | Promise<boolean>) | "none";

export type Authorize = (request: Request) => Promise<boolean>;

export function createAuthorize(auth: InspectAuth | null | undefined): Authorize {
  if (auth === "none") return () => Promise.resolve(true);
  // Only `true` admits: an untyped function may return a Response or an error to mean no.
  if (typeof auth === "function") return async (request) => (await auth(request)) === true;
  if (typeof auth !== "object" || auth === null) {
    throw new SwitchgearError(
      "INVALID_ARGUMENT",
      'auth is required: { token }, a function of the request, or "none" to let anyone read.',
    );
  }
  checkOptions("auth", auth, ["token"]);
  const expected = digest(checkToken("auth.token", auth.token));
  rememberSecrets({ token: auth.token });
  return (request) => {
    const given = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1] ?? "";
    return Promise.resolve(timingSafeEqual(digest(given), expected));
  };
}

/** Refuses a token that no request could ever present. */
export function checkToken(name: string, token: unknown): string {
  if (typeof token === "string" && /^[!-~]+$/.test(token)) return token;
  throw new SwitchgearError(
    "INVALID_ARGUMENT",
    typeof token === "string" && token
      ? `${name} must be ASCII with no spaces or line breaks. If it was read from a file, trim it.`
      : `${name} must be a non-empty string. If it comes from the environment, is the variable set?`,
  );
}

// Digests are all one length, so the comparison gives away nothing of the token's.
const digest = (token: string) => createHash("sha256").update(token).digest();

/** Whether a browser sent this on behalf of another site. Other clients send neither header. */
export function isCrossSite(request: Request): boolean {
  const site = request.headers.get("sec-fetch-site");
  if (site !== null) return site !== "same-origin";
  const origin = request.headers.get("origin");
  if (origin === null) return false;
  return !URL.canParse(origin) || new URL(origin).host !== new URL(request.url).host;
}
