import { once } from "node:events";
import { connect, createServer, isIP, type AddressInfo, type Socket } from "node:net";
import { TLSSocket } from "node:tls";
import { generate } from "selfsigned";
import { withParameters } from "./rig.js";

interface Identity {
  cert: string;
  key: string;
}

/** A new self-signed certificate for a host name or an IP address. */
export async function certificateFor(host: string): Promise<Identity> {
  const altName = isIP(host) ? { type: 7 as const, ip: host } : { type: 2 as const, value: host };
  const pems = await generate([{ name: "commonName", value: "test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [altName] }],
  });
  return { cert: pems.cert, key: pems.private };
}

/** Gives a plain server a TLS front, which passes on nothing but what arrives encrypted. */
export async function startTlsFront(plainUrl: string, identity: Identity) {
  const clientCertificates: (string | undefined)[] = [];
  const url = new URL(plainUrl);
  const target = { host: url.hostname, port: Number(url.port), noDelay: true };
  const negotiate = url.protocol.startsWith("postgres")
    ? negotiatePostgres
    : url.protocol === "mysql:"
      ? negotiateMysql
      : (client: Socket, _upstream: Socket, secure: Secure) => Promise.resolve(secure(client));

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect(target);
    const drop = () => [client, upstream].forEach((socket) => socket.destroy());
    for (const socket of [client, upstream]) socket.on("error", drop).on("close", drop);
    const secure: Secure = (socket) => {
      const tls = new TLSSocket(socket, { isServer: true, requestCert: true, ...identity });
      tls.on("secure", () => clientCertificates.push(tls.getPeerX509Certificate()?.subjectAltName));
      return tls.on("error", drop).on("end", drop);
    };
    negotiate(client, upstream, secure).then((tls) => tls.pipe(upstream).pipe(tls), drop);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url: secureForm(url), clientCertificates, close: () => void server.close() };
}

function secureForm({ protocol, href }: URL): string {
  if (protocol === "mysql:") return withParameters(href, "ssl-mode=REQUIRED");
  if (protocol.startsWith("postgres")) return withParameters(href, "sslmode=verify-full");
  return href.replace("://", "s://");
}

type Secure = (socket: Socket) => TLSSocket;

async function read(socket: Socket, size: number): Promise<Buffer> {
  for (;;) {
    const bytes = socket.read(size) as Buffer | null;
    if (bytes) return bytes;
    await once(socket, "readable");
  }
}

async function negotiatePostgres(client: Socket, _upstream: Socket, secure: Secure) {
  await read(client, 8);
  client.write("S");
  return secure(client);
}

/** The client's request for TLS takes a sequence number that the server never sees. */
async function negotiateMysql(client: Socket, upstream: Socket, secure: Secure) {
  const tlsFlag = 0x800;
  const readPacket = async (socket: Socket, shift: number) => {
    const header = await read(socket, 4);
    header.writeUInt8(header.readUInt8(3) + shift, 3);
    return Buffer.concat([header, await read(socket, header.readUIntLE(0, 3))]);
  };

  const greeting = await readPacket(upstream, 0);
  const flagsAt = greeting.indexOf(0, 5) + 14;
  greeting.writeUInt16LE(greeting.readUInt16LE(flagsAt) | tlsFlag, flagsAt);
  client.write(greeting);
  await readPacket(client, 0);

  const tls = secure(client);
  const login = await readPacket(tls, -1);
  login.writeUInt16LE(login.readUInt16LE(4) & ~tlsFlag, 4);
  upstream.write(login);
  for (;;) {
    const answer = await readPacket(upstream, 1);
    tls.write(answer);
    const kind = answer.subarray(4, 6).toString("hex");
    // OK or an error ends the login. MySQL's "the cached password matched" needs no reply.
    if (/^(00|ff)/.test(kind)) return tls;
    if (kind !== "0103") upstream.write(await readPacket(tls, -1));
  }
}
