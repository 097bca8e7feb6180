import { describeError, redact } from "@switchgear/core";
import { checkToken } from "../endpoint/auth.js";
import { UsageError } from "./command.js";

/** A service that gave no usable answer. */
export class RemoteError extends Error {
  readonly status: "unreachable" | "unauthorized";

  constructor(message: string, status: RemoteError["status"] = "unreachable") {
    super(message);
    this.status = status;
  }
}

export type Remote = ReturnType<typeof connect>;

/** A client of the endpoint at `address`. Throws at once if the address or token cannot work. */
export function connect(address: string, timeoutMs: number) {
  const base = URL.canParse(address) ? new URL(address) : undefined;
  if (!base || !/^https?:$/.test(base.protocol)) {
    // With no scheme, a password is not recognised as one.
    const shown = redact(address.replace(/^.*@/s, "***@"));
    throw new UsageError(`"${shown}" is not a URL that starts with http:// or https://.`);
  }
  if (base.username || base.password) {
    throw new UsageError("Put no credentials in a URL: the token goes in SWITCHGEAR_TOKEN.");
  }
  const url = `${base.origin}${base.pathname.replace(/\/?$/, "/")}`;
  const token = process.env.SWITCHGEAR_TOKEN?.trim();
  const headers: Record<string, string> = token
    ? { authorization: `Bearer ${checkToken("SWITCHGEAR_TOKEN", token)}` }
    : {};

  async function get(route: string) {
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      // A redirect is not followed: it leads to a sign-in page, or to somewhere nobody named.
      const response = await fetch(url + route, { headers, signal, redirect: "manual" });
      return { response, body: await response.text() };
    } catch (error) {
      if (signal.aborted) throw new RemoteError(`No answer in ${timeoutMs} ms.`);
      // With several addresses to try, the cause is an AggregateError with only a code.
      const { cause } = error as { cause?: NodeJS.ErrnoException };
      throw new RemoteError(`${cause?.message || cause?.code || describeError(error).message}.`);
    }
  }

  /** The body of a route's answer. A 503 counts, as the report of a service that is down. */
  async function read(route: string): Promise<string> {
    const { response, body } = await get(route);
    if (response.status === 401) {
      const message = token ? "SWITCHGEAR_TOKEN was refused." : "Set SWITCHGEAR_TOKEN.";
      throw new RemoteError(message, "unauthorized");
    }
    const type = response.headers.get("content-type") ?? "";
    const isJson = type.startsWith("application/json");
    if (
      response.ok
        ? !type.startsWith("text/html")
        : response.status === 503 && isJson && route === "health"
    ) {
      return body;
    }
    const { error } = parseObject(body) as { error?: { message?: unknown } };
    if (typeof error?.message === "string") throw new RemoteError(redact(error.message));
    throw new RemoteError(`HTTP ${response.status}, and not from a Switchgear endpoint.`);
  }

  return { url, read };
}

/** The fields of a JSON answer, or none if it is something else. */
export function parseObject(body: string): object {
  try {
    return Object(JSON.parse(body)) as object;
  } catch {
    return {};
  }
}
