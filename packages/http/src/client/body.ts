import { Readable } from "node:stream";
import { types } from "node:util";
import { invalid } from "../arguments.js";

type Body = RequestInit["body"];

/** The body, if it is one that can be read only once. */
export function streamIn(name: string, body: Body): AsyncIterable<Uint8Array> | undefined {
  if (typeof body !== "object" || body === null || !(Symbol.asyncIterator in body))
    return undefined;
  // It would otherwise be sent as an empty body, and might well be accepted.
  if (Readable.isDisturbed(body as Readable) || (body as ReadableStream).locked) {
    throw invalid(`The body of a request to "${name}" is a stream that has been read already.`);
  }
  return body as AsyncIterable<Uint8Array>;
}

/** The body as it is now, so that a retry sends the same whatever the caller does with it. */
export function snapshotOf(body: Body): Body {
  if (typeof body !== "object" || body === null) return body;
  if (body instanceof URLSearchParams) return new URLSearchParams(body);
  if (types.isArrayBuffer(body)) return body.slice(0);
  if (ArrayBuffer.isView(body)) {
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  }
  if (!(body instanceof FormData)) return body;
  const copy = new FormData();
  body.forEach((value, name) => copy.append(name, value));
  return copy;
}
