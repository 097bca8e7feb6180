import { describeError, redact, SwitchgearError, type ErrorCode } from "@switchgear/core";

const contentTypes = {
  json: "application/json",
  yaml: "application/yaml; charset=utf-8",
  text: "text/plain; charset=utf-8",
  html: "text/html; charset=utf-8",
  svg: "image/svg+xml; charset=utf-8",
  events: "text/event-stream",
};

/** An answer that is not cached, not sniffed, and runs nothing unless `headers` say so. */
export function respond(
  type: keyof typeof contentTypes,
  body: string | ReadableStream<Uint8Array>,
  { status = 200, headers }: { status?: number; headers?: Record<string, string> } = {},
): Response {
  return new Response(body, {
    status,
    headers: {
      "content-type": contentTypes[type],
      "cache-control": "no-store",
      "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
      "referrer-policy": "no-referrer",
      "x-content-type-options": "nosniff",
      ...headers,
    },
  });
}

export function json(data: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return respond("json", JSON.stringify(data), { status, headers });
}

export function refusal(
  status: number,
  code: string,
  message: string,
  headers?: Record<string, string>,
): Response {
  return json({ error: { code, message: redact(message), key: null } }, status, headers);
}

const statuses: Partial<Record<ErrorCode, number>> = {
  INVALID_ARGUMENT: 400,
  NOT_REGISTERED: 404,
  CLOSED: 409,
  LIMIT_EXCEEDED: 422,
};

export function failure(error: unknown): Response {
  const status = error instanceof SwitchgearError ? statuses[error.code] : undefined;
  return json({ error: describeError(error) }, status ?? 500);
}
