import { setImmediate } from "node:timers/promises";
import type { Answer } from "./answers.js";
import type { RequestScope } from "./request-scope.js";

type Reader = ReadableStreamDefaultReader<Uint8Array>;
type Read = ReturnType<Reader["read"]>;

/**
 * Reviews a web `Response`, whose body is a stream even if it was made from a text. One that has
 * ended after one chunk, without waiting for anything, counts as whole.
 *
 * @returns The answer that replaces it, or else a `response` like it, since its body has been read.
 */
export async function reviewResponse(
  opened: RequestScope,
  response: Response,
): Promise<{ answer: Answer | undefined; response: Response }> {
  const { body, status, statusText, headers } = response;
  if (!body) return { answer: await opened.reviewWhole(status), response };

  const reader = body.getReader() as Reader;
  const reads = [reader.read(), reader.read()];
  const ended = Promise.all(reads).then(
    ([, second]) => second!.done,
    () => false,
  );
  const isWhole = await Promise.race([ended, setImmediate(false)]);
  const answer = isWhole ? await opened.reviewWhole(status) : opened.reviewStream(status);
  if (answer) reader.cancel().catch(() => undefined);
  const again = isWhole ? ((await reads[0]!).value ?? null) : replay(reads, reader);
  return { answer, response: new Response(again, { status, statusText, headers }) };
}

function replay(reads: Read[], reader: Reader): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await (reads.shift() ?? reader.read());
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
}
