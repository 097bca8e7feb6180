import type { Ref } from "@switchgear/core";
import { isUnavailable, type Logger } from "@switchgear/infra";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";

/** Answers an outage with 503 and a time to come back. Callers learn nothing of the servers. */
export function answerErrors(logger: Ref<Logger>) {
  return (error: FastifyError, _request: FastifyRequest, reply: FastifyReply) => {
    if (error.statusCode && error.statusCode < 500) {
      return reply.code(error.statusCode).send({ error: error.message });
    }
    if (isUnavailable(error)) {
      const { retryAfterMs = 1_000 } = error as { retryAfterMs?: number | undefined };
      reply.code(503).header("retry-after", Math.ceil(retryAfterMs / 1_000));
      return reply.send({ error: "The service is unavailable for now. Try again." });
    }
    logger.get().error({ err: error }, "A request failed.");
    return reply.code(500).send({ error: "The request failed." });
  };
}
