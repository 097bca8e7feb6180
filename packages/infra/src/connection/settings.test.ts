import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { containerOf, failureOf } from "../../test/rig.js";
import { databaseModule, isUnavailable, messagingModule, redisModule } from "../index.js";

const modules = { database: databaseModule, messaging: messagingModule, redis: redisModule };
const failureWith = (section, settings) =>
  failureOf(containerOf(modules[section](), { [section]: settings }).resolve(section));
const at = "app:hunter2@127.0.0.1:1";

describe("settings", () => {
  it.each([
    ["database", undefined, /no "database" section/],
    ["database", {}, /database.url is not set/],
    ["database", { url: `oracle://${at}` }, /unknown scheme "oracle".*postgres:\/\//],
    ["messaging", { url: `kafka://${at}` }, /unknown scheme "kafka".*amqps:\/\//],
    ["redis", { url: at }, /not a valid URL/],
    ["database", { url: "postgres://app:hunter2#x@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: "postgres://127.0.0.1:1/hunter2@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: "mysql://app:hunter2%@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: `postgres://${at}`, poolsize: 1 }, /poolSize/],
    ["database", { url: `postgres://${at}`, poolSize: 0 }, /poolSize must be/],
    ["redis", { url: `redis://${at}`, timeoutMs: Infinity }, /timeoutMs must be/],
    ["redis", { url: `redis://${at}/cache` }, /by number/],
    ["redis", { url: `redis://${at}?db=` }, /by number/],
    ["redis", { url: `redis://${at}`, tls: {} }, /rediss:\/\//],
    ["messaging", { url: `amqp://${at}`, tls: {} }, /amqps:\/\//],
    ["messaging", { url: `mqtt://${at}`, prefix: "#" }, /prefix must be/],
    ["database", { url: `postgres://${at}`, readOnly: "yes" }, /readOnly must be/],
    ["database", { url: `mysql://${at}?target_session_attrs=rw` }, /one of any, read-write/],
    ["database", { url: `postgres://${at},127.0.0.1:x` }, /not a valid URL/],
    ["database", { url: "postgres://app:x@/hunter2@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: `postgres://${at}?port=1,2` }, /2 ports for 1 hosts/],
    ["database", { url: `postgres://${at}?port=hunter2` }, /must be port numbers/],
    ["redis", { url: `redis://${at},127.0.0.1:2` }, /several hosts/],
    ["redis", { url: "redis://app:hunter2@/0" }, /not a valid URL/],
    ["messaging", { url: `amqp://${at}?ssl=true` }, /"ssl" needs .* amqps:/],
    ["messaging", { url: `amqp://${at}?cacertfile=/ca.pem` }, /"cacertfile" needs .* amqps:/],
    ["messaging", { url: `amqp://${at}?verify=verify_peer` }, /"verify" needs .* amqps:/],
    ["messaging", { url: `mqtt://${at}?tls=true` }, /"tls" needs .* mqtts:/],
    ["database", { url: `postgres://${at}?sslpassword=hunter2` }, /"sslpassword" asks for TLS/],
    ["database", { url: `postgres://${at}?gssencmode=require` }, /"gssencmode" asks/],
    ["database", { url: `postgres://${at}?ssl={"key":"hunter2"}` }, /"ssl" asks for TLS/],
    ["database", { url: `postgres://${at}?ssl=true&sslmode=disable` }, /Remove one/],
    ["database", { url: `mysql://${at}?sslidentity=client.p12` }, /"sslidentity" asks/],
    ["database", { url: `mysql://${at}?trustCertificateKeyStoreUrl=a` }, /asks for TLS/],
    ["database", { url: `mysql://${at}?tls-version=TLSv1.3` }, /"tls-version" asks/],
    ["database", { url: `mysql://${at}?ssl={"key":"hunter2` }, /not valid JSON/],
    ["database", { url: `mysql://${at}?ssl-ca=/no/hunter2` }, /ssl-ca names: ENOENT/],
    ["database", { url: `mysql://${at}?ssl-ca=/ca.pem`, tls: {} }, /not both/],
    ["redis", { url: `redis://${at}?ssl_ciphers=HIGH` }, /"ssl_ciphers" asks/],
  ])("refuses %s %j without showing the password", async (section, settings, message) => {
    const error = await failureWith(section, settings);
    expect(error).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringMatching(message),
    });
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
    expect(isUnavailable(error)).toBe(false);
  });

  it("refuses a module's misspelt option at once", () => {
    expect(() => databaseModule({ polcy: false })).toThrow(/policy/);
  });
});
