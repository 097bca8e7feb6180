import { once } from "node:events";
import { connect, isIP, type NetConnectOpts, type Socket } from "node:net";
import { connect as connectTls, type ConnectionOptions } from "node:tls";
import type { Connection } from "../connection/connection.js";

// The two requests that PostgreSQL takes in place of a login. They use up no session.
const CANCEL_REQUEST = 80877102;
const SSL_REQUEST = 80877103;

/** What pg's client knows once it has logged in. Its types leave most of this out. */
export interface Login {
  readonly host: string;
  readonly port: number;
  readonly ssl: boolean | ConnectionOptions;
  readonly sslNegotiation: "postgres" | "direct";
  readonly processID: number;
  readonly secretKey: number;
}

/** Asks whether the server offers TLS, and resolves to the connection and the answer. */
export async function askForTls(side: Connection, peer: NetConnectOpts) {
  const socket = await dial(side, peer);
  socket.write(packet(SSL_REQUEST));
  const [answer] = (await once(socket, "data", { signal: side.signal })) as [Buffer];
  return { socket, offered: answer.toString() === "S" };
}

/**
 * Connects as the login did, and resolves to a function that sends its cancel request. pg's own
 * `cancel` sends the key in the clear, and does not tell when the server has acted.
 */
export async function prepareCancel(side: Connection, peer: NetConnectOpts, login: Login) {
  const socket = await (login.ssl ? dialTls(side, peer, login) : dial(side, peer));
  return () =>
    new Promise<void>((resolve) => {
      // The server hangs up once it has acted. PgBouncer drops the request if the client does first.
      socket.prependOnceListener("end", resolve).resume();
      socket.write(packet(CANCEL_REQUEST, login.processID, login.secretKey));
    });
}

async function dial(side: Connection, peer: NetConnectOpts): Promise<Socket> {
  const socket = watch(side, connect({ ...peer, noDelay: true }));
  await once(socket, "connect", { signal: side.signal });
  return socket;
}

async function dialTls(side: Connection, peer: NetConnectOpts, login: Login): Promise<Socket> {
  const { host, ssl, sslNegotiation } = login;
  const direct = sslNegotiation === "direct";
  const { socket, offered } = direct
    ? { socket: await dial(side, peer), offered: true }
    : await askForTls(side, peer);
  if (!offered) throw new Error("The server no longer offers TLS.");
  const options: ConnectionOptions = {
    // pg hides the key from a spread.
    ...(typeof ssl === "object" && { ...ssl, key: ssl.key }),
    ...(direct && { ALPNProtocols: ["postgresql"] }),
    servername: isIP(host) ? undefined : host,
  };
  const secure = watch(side, connectTls({ ...options, socket, host }));
  await once(secure, "secureConnect", { signal: side.signal });
  return secure;
}

function watch(side: Connection, socket: Socket): Socket {
  if (side.signal.aborted) socket.destroy();
  side.signal.addEventListener("abort", () => socket.destroy());
  return socket.on("error", side.fail).on("close", () => side.fail());
}

function packet(...numbers: number[]): Buffer {
  const bytes = Buffer.alloc(4 + 4 * numbers.length);
  [bytes.length, ...numbers].forEach((number, index) => bytes.writeInt32BE(number, 4 * index));
  return bytes;
}
