import {
  describeError,
  redact,
  SwitchgearError,
  type ErrorCode,
  type Steps,
} from "@switchgear/core";
import { inSlices, ownTurn } from "../slicing/slices.js";

const CHUNK_LENGTH = 64 * 1024;
const CHUNKS_A_TURN = 8;

const contentTypes = {
  json: "application/json",
  yaml: "application/yaml; charset=utf-8",
  text: "text/plain; charset=utf-8",
  html: "text/html; charset=utf-8",
  svg: "image/svg+xml; charset=utf-8",
  events: "text/event-stream",
};

interface Details {
  status?: number;
  headers?: Record<string, string>;
}

/** An answer that is not cached, not sniffed, and runs nothing unless `headers` say so. */
export function respond(
  type: keyof typeof contentTypes,
  body: string | ReadableStream<Uint8Array>,
  { status = 200, headers }: Details = {},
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

/** Like {@link respond}, for a text that may be too long to join and encode in one turn. */
export async function respondInChunks(
  type: keyof typeof contentTypes,
  parts: readonly string[],
  details: Details = {},
): Promise<Response> {
  const chunks = await inSlices(encode(parts));
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const body = new ReadableStream<Uint8Array>({
    async pull(output) {
      const chunk = chunks.shift();
      if (chunk) output.enqueue(chunk);
      if (chunks.length === 0) return output.close();
      // A reader that never has to wait would otherwise take every chunk in one turn.
      if (chunks.length % CHUNKS_A_TURN === 0) await ownTurn();
    },
  });
  const headers = { ...details.headers, "content-length": String(length) };
  return respond(type, body, { ...details, headers });
}

function* encode(parts: readonly string[]): Steps<Uint8Array[]> {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let text = "";
  for (const part of parts) {
    text += part;
    if (text.length < CHUNK_LENGTH) continue;
    chunks.push(encoder.encode(text));
    text = "";
    yield;
  }
  return text === "" ? chunks : [...chunks, encoder.encode(text)];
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
