import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { drivers } from "../../test/drivers.js";
import { containerOf, eventually, proxyTo, watchSockets } from "../../test/rig.js";
import { certificateFor, startTlsFront } from "../../test/tls-front.js";

const identity = await certificateFor("127.0.0.1");
const tls = { ca: identity.cert };

for (const driver of drivers) {
  describe.skipIf(driver.missing)(`${driver.title} over TLS`, () => {
    let server;
    beforeAll(async () => void (server = await driver.open()));
    afterAll(() => server.close());

    const containerWith = (settings) =>
      containerOf(driver.module({ policy: false }), { [driver.key]: settings });
    async function frontWith(shown) {
      const front = await startTlsFront((await proxyTo(server.url)).url, shown);
      onTestFinished(front.close);
      return front;
    }
    const secureUrl = async (shown = identity) => (await frontWith(shown)).url;

    it("works with a trusted certificate, notices a cut, and leaves no socket", async () => {
      const proxy = await proxyTo(await secureUrl());
      const sockets = watchSockets(proxy.port);
      const container = containerWith({ url: proxy.url, tls });
      await container.use(driver.key, driver.use);
      proxy.reset();
      await eventually(() => expect(container.peek(driver.key)).toBeUndefined());
      await container.use(driver.key, driver.use);
      await container.close();
      expect(sockets()).toBe(0);
      await eventually(() => expect(proxy.openSockets).toBe(0));
    });

    it("shows a client certificate", async () => {
      const { url, clientCertificates } = await frontWith(identity);
      const own = await certificateFor("client.test");
      await containerWith({ url, tls: { ...tls, ...own } }).use(driver.key, driver.use);
      expect(clientCertificates).toEqual(["DNS:client.test"]);
    });

    it("refuses a certificate that it does not trust", async () => {
      const container = containerWith({ url: await secureUrl() });
      await expect(container.resolve(driver.key)).rejects.toThrow(/self.signed/);
    });

    it("refuses a trusted certificate for another host", async () => {
      const other = await certificateFor("localhost");
      const container = containerWith({ url: await secureUrl(other), tls: { ca: other.cert } });
      await expect(container.resolve(driver.key)).rejects.toThrow(/does not match/);
    });

    if (driver.title.startsWith("postgres")) {
      it("takes the authority from the URL's sslrootcert", async () => {
        const folder = mkdtempSync(join(tmpdir(), "switchgear-"));
        onTestFinished(() => rmSync(folder, { recursive: true }));
        writeFileSync(join(folder, "ca.pem"), identity.cert);
        const url = `${await secureUrl()}&sslrootcert=${join(folder, "ca.pem")}`;
        await containerWith({ url }).use(driver.key, driver.use);
        await expect(containerWith({ url, tls }).resolve(driver.key)).rejects.toThrow(/not both/);
      });
    }
  });
}
