import { once } from "node:events";
import { createServer } from "node:net";
import manifest from "pg/package.json";
import { expect, it, onTestFinished } from "vitest";
import { serviceOn } from "../../test/databases.js";
import { failureOf } from "../../test/rig.js";
import { certificateFor, startTlsFront } from "../../test/tls-front.js";

const knowsChannelBinding = Number(manifest.version.split(".")[1]) >= 14;

/** A server that answers a client's first message with `answer`, and hangs up at its last. */
async function listen(answer = undefined) {
  const heard = [];
  const server = createServer((socket) => {
    socket.on("error", () => undefined);
    socket.on("data", (data) => {
      if (heard.push(data.toString("latin1")) === 1 && answer) socket.write(answer);
      else socket.destroy();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { port } = server.address();
  return { heard, port, url: `postgres://app:secret@127.0.0.1:${port}/shop` };
}

it("binds the login to the channel, or sends nothing if this pg cannot", async () => {
  const mechanisms = "SCRAM-SHA-256-PLUS\0SCRAM-SHA-256\0\0";
  const offer = `R\0\0\0${String.fromCharCode(8 + mechanisms.length)}\0\0\0\x0a${mechanisms}`;
  const { heard, url } = await listen(offer);
  const identity = await certificateFor("127.0.0.1");
  const front = await startTlsFront(url, identity);
  onTestFinished(front.close);

  const bound = `${front.url}&channel_binding=require`;
  const error = await failureOf(serviceOn({ url: bound, tls: { ca: identity.cert } }).open());
  if (knowsChannelBinding) expect(heard[1]).toContain("p=tls-server-end-point");
  else expect([error.message, heard]).toEqual([expect.stringContaining("needs pg 8.14"), []]);
});

it.for(["sslnegotiation=direct", "channel_binding=require"])(
  "sends no login in the clear with ?%s",
  async (parameter) => {
    const { heard, url } = await listen();
    await failureOf(serviceOn({ url: `${url}?${parameter}` }).open());
    expect(heard.join()).not.toContain("shop");
  },
);

it.for([
  (port) => `127.0.0.1:${port}/shop`,
  (port) => `db.invalid:1/shop?host=127.0.0.1&port=${port}`,
])("logs in to the URL's database at the URL's port (%#)", async (rest) => {
  const { heard, port } = await listen();
  await failureOf(serviceOn({ url: `postgres://app:secret@${rest(port)}` }).open());
  expect(heard.join()).toContain("database\0shop\0");
});
