import { setImmediate } from "node:timers/promises";
import type { Answer } from "./answers.js";
import type { RequestScope } from "./request-scope.js";

/** What has been learnt of a web `Response`, whose body is a stream even if it was made from a text. */
export interface Probe {
  /** Takes the place of the original, whose body has been read from. */
  readonly response: Response;
  /** Whether the body ended after one chunk, without waiting for anything. */
  readonly isWhole: Promise<boolean>;
}

export function probe(response: Response): Probe {
  const { body, status, statusText, headers } = response;
  if (!body) return { response, isWhole: Promise.resolve(true) };
  const reader = (body as ReadableStream<Uint8Array>).getReader();
  const reads = [reader.read(), reader.read()];
  const ended = Promise.all(reads).then(
    ([, second]) => second!.done,
    () => false,
  );
  const replay = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await (reads.shift() ?? reader.read());
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
  return {
    response: new Response(replay, { status, statusText, headers }),
    isWhole: Promise.race([ended, setImmediate(false)]),
  };
}

/**
 * @param origin The handler's own answer, if middleware such as compression may have made this one.
 * @returns The answer that replaces it, if any, and the `response` to send otherwise.
 */
export async function reviewResponse(
  opened: RequestScope,
  given: Response,
  origin?: Probe,
): Promise<{ answer: Answer | undefined; response: Response }> {
  const { response, isWhole } = origin?.response === given ? origin : probe(given);
  const { status, statusText, headers, body } = response;
  const canWait = (await isWhole) || (await origin?.isWhole);
  const answer = canWait ? await opened.reviewWhole(status) : opened.reviewStream(status);
  if (answer) body?.cancel().catch(() => undefined);
  if (answer || !body || !(await isWhole)) return { answer, response };
  // As bytes again, so that it is sent with its length.
  const bytes = await response.arrayBuffer();
  return { answer, response: new Response(bytes, { status, statusText, headers }) };
}
