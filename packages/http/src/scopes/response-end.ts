import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";

/** For each connection, what to call if it closes while pipelined responses wait for their turn. */
const queues = new WeakMap<Socket, Set<() => void>>();

/** Calls `ended` once, when the response has been sent or the client has left. */
export function onResponseEnd(
  { socket }: IncomingMessage,
  response: ServerResponse,
  ended: () => void,
): void {
  if (response.closed || socket.destroyed) return ended();
  if (response.socket) return void response.on("close", ended);

  // Node tells only the response at the head of a pipeline that the connection has closed.
  const queue = queueOf(socket);
  const end = () => queue.delete(end) && ended();
  queue.add(end);
  response.on("close", end);
}

function queueOf(socket: Socket): Set<() => void> {
  const known = queues.get(socket);
  if (known) return known;
  const queue = new Set<() => void>();
  queues.set(socket, queue);
  socket.once("close", () => queue.forEach((end) => end()));
  return queue;
}

/**
 * Whether the handler had finished its answer. A client that knows a body's length can leave on
 * the last byte, before the stream behind it has ended, so such an answer counts once it has begun.
 */
export function wasAnswered({ socket }: IncomingMessage, response: ServerResponse): boolean {
  if (response.writableEnded) return true;
  const clientLeft = socket.readableEnded || Boolean(socket.errored && !response.errored);
  return clientLeft && response.headersSent && response.chunkedEncoding === false;
}
