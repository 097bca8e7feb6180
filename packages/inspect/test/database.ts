import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import type { Context } from "@switchgear/core";

/** A TCP server to depend on, which can be stopped and started again on the same port. */
export async function startDatabase() {
  const sockets = new Set<Socket>();
  const server = createServer((socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const stop = async () => {
    server.close();
    for (const socket of sockets) socket.destroy();
    await once(server, "close");
  };
  return {
    stop,
    restart: () => once(server.listen(port, "127.0.0.1"), "listening"),
    /** A constructor whose instance reports its death when the connection is lost. */
    connect: async ({ invalidate, defer }: Context) => {
      const socket = connect(port, "127.0.0.1");
      defer(() => socket.destroy());
      await once(socket, "connect").catch((cause: Error) => {
        throw new Error(`postgres://orders:hunter2@db/orders: ${cause.message}`);
      });
      socket.on("error", () => {}).on("close", () => invalidate(new Error("Connection lost")));
      return socket;
    },
    [Symbol.asyncDispose]: stop,
  };
}
