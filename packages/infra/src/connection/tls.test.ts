import { X509Certificate } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { drivers } from "../../test/drivers.js";
import { containerOf, eventually, proxyTo, watchSockets, withParameters } from "../../test/rig.js";
import { certificateFor, startTlsFront } from "../../test/tls-front.js";
import { readTlsMaterial, readTlsRequest } from "./tls-parameters.js";

const identity = await certificateFor("127.0.0.1");
const tls = { ca: identity.cert };
const folder = mkdtempSync(join(tmpdir(), "switchgear-"));
const authorityFile = join(folder, "ca.pem");
writeFileSync(authorityFile, identity.cert);
afterAll(() => rmSync(folder, { recursive: true }));

function spellingsFor(title) {
  const asking = ["ssl=true", "tls=true", "useSSL=true", "sslaccept=strict", "sslMode=VERIFY_CA"];
  const waiving = ["tls=skip-verify", "sslaccept=accept_invalid_certs", "sslmode=no-verify"];
  const declining = ["ssl=false", "tls=false", "useSSL=false&verifyServerCertificate=false"];
  if (title.startsWith("postgres")) {
    return {
      asking: [...asking, "ssl=require", "sslrootcert=system"],
      authority: ["sslrootcert", "ssl-ca"],
      waiving,
      declining,
    };
  }
  if (title.startsWith("mariadb")) {
    return {
      asking: [...asking, "requireSSL=true", "ssl-verify-server-cert", "ssl={}"],
      authority: ["ssl-ca", "sslcert", "serverSslCert"],
      waiving: [...waiving, 'ssl={"rejectUnauthorized":false}'],
      declining,
    };
  }
  if (title.startsWith("redis")) return { asking, authority: ["ssl_ca_certs"], declining };
  return { authority: title.startsWith("rabbitmq") ? ["cacertfile"] : [] };
}

describe("a file that a URL names", () => {
  const read = (content) => {
    const file = join(folder, "other.pem");
    writeFileSync(file, content);
    return readTlsMaterial(readTlsRequest(new URL(`mysql://db?ssl-ca=${file}`)), undefined);
  };

  it.each([
    ["is empty", ""],
    ["is in UTF-16", Buffer.from(identity.cert, "utf16le")],
    ["is in DER", new X509Certificate(identity.cert).raw],
    ["has lost its line breaks", identity.cert.replace(/\r?\n/g, " ")],
  ])("is refused if it %s", (_, content) => {
    expect(() => read(content)).toThrow(/ssl-ca names is not PEM/);
  });

  it("may have a byte-order mark, a comment and Windows line ends", () => {
    const ca = `\uFEFF# Staging\n${identity.cert}`.replace(/\r?\n/g, "\r\n");
    expect(read(ca)).toEqual({ ca });
  });
});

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
      proxy.refuse();
      await eventually(() => expect(container.peek(driver.key)).toBeUndefined());
      proxy.restore();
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

    const { asking = [], authority, waiving = [], declining = [] } = spellingsFor(driver.title);
    /** The front's URL with nothing but `parameters` to ask for TLS. */
    const urlWith = async (parameters, shown = identity) =>
      `${(await secureUrl(shown)).replace(/\?.*/, "").replace("rediss:", "redis:")}?${parameters}`;

    it.each(asking)("speaks TLS and verifies the server with ?%s", async (parameters) => {
      const container = containerWith({ url: await urlWith(parameters) });
      await expect(container.resolve(driver.key)).rejects.toThrow(/self.signed/);
    });

    it.each(authority)("takes the authority from ?%s", async (name) => {
      const url = await urlWith(`${name}=${authorityFile}`);
      await containerWith({ url }).use(driver.key, driver.use);
      await expect(containerWith({ url, tls }).resolve(driver.key)).rejects.toThrow(/not both/);
    });

    it.each(waiving)("speaks TLS to any server with ?%s", async (parameters) => {
      const url = await urlWith(parameters);
      await expect(containerWith({ url }).use(driver.key, driver.use)).resolves.toBeDefined();
    });

    it.each(declining)("stays plain with ?%s", async (parameters) => {
      const container = containerWith({ url: withParameters(server.url, parameters) });
      await expect(container.resolve(driver.key)).resolves.toBeDefined();
    });

    if (driver.key === "database") {
      it("lets no parameter turn the tls setting off", async () => {
        const { url, clientCertificates } = await frontWith(identity);
        const declined = url.replace(/\?.*/, "?ssl=false&sslmode=disable");
        await containerWith({ url: declined, tls }).resolve(driver.key);
        expect(clientCertificates).toHaveLength(1);
      });

      it("explains a self-signed certificate under sslmode=require", async () => {
        const container = containerWith({ url: await urlWith("sslmode=require") });
        await expect(container.resolve(driver.key)).rejects.toThrow(/tls\.ca.*=no-verify/);
      });
    }

    if (driver.title.startsWith("mariadb")) {
      it("refuses another host's certificate under mysql2's JSON", async () => {
        const other = await certificateFor("localhost");
        const json = JSON.stringify({ rejectUnauthorized: true, ca: other.cert });
        const url = await urlWith(`ssl=${encodeURIComponent(json)}`, other);
        await expect(containerWith({ url }).resolve(driver.key)).rejects.toThrow(/does not match/);
      });
    }
  });
}
