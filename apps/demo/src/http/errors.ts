import type { Ref } from "@switchgear/core";
import { isUnavailable, type Logger } from "@switchgear/infra";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";

/** Answers an error. Callers learn of their own mistakes, and nothing of the servers. */
export function answerErrors(logger: Ref<Logger>) {
  return (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => {
    if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
      const { bodyLimit } = request.routeOptions;
      return reply.code(413).send({ error: `The body is over the limit of ${bodyLimit} bytes.` });
    }
    if (error.statusCode && error.statusCode < 500) {
      return reply.code(error.statusCode).send({ error: error.message });
    }
    // The container logs an outage, and `fastifyScopes` turns its 500 into 503.
    if (!isUnavailable(error)) logger.get().error({ err: error }, "A request failed.");
    return reply.code(500).send({ error: "The request failed." });
  };
}
