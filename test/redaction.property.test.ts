import { inspect } from "node:util";
import { redact, redactJson, rememberSecrets } from "@switchgear/core";
import { stringifyCookie } from "cookie";
import fc from "fast-check";
import { XMLBuilder } from "fast-xml-parser";
import { quote } from "shell-quote";
import { describe, expect, it } from "vitest";
import { stringify as yaml } from "yaml";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

// Every encoder below leaves these letters as they are, and nothing else in a text has them. So
// one of them in the result is a piece of the secret, however the rest of it was escaped.
const MARK = /[QZJK]/;
const marks = fc.string({ unit: fc.constantFrom(..."QZJK"), minLength: 2, maxLength: 5 });
const anything = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\n\té€😀ab12"),
    fc.constantFrom("%41", "\\n", "&amp;", "&a=", ";a=", '","', "://", " --a "),
  ),
  maxLength: 4,
});
const secrets = fc
  .tuple(anything, marks, anything, marks, anything, marks, anything)
  .map((parts) => parts.join(""));
const names = fc.constantFrom("password", "client_secret", "accessToken", "DB_PASS", "x-api-key");

const base64 = (text: string) => Buffer.from(text).toString("base64");
const xml = (data) => new XMLBuilder({ ignoreAttributes: false, cdataPropName: "#" }).build(data);

function urlWith(scheme: string, password: string) {
  const url = new URL(`${scheme}://app@db:5432/users?a=1`);
  url.password = password;
  return url.href;
}

const formats: Record<string, (secret: string, name: string) => string> = {
  "a database URL": (secret) => urlWith("postgres", secret),
  "a web URL": (secret) => urlWith("https", secret),
  "a query string": (secret, name) =>
    `GET /a?${new URLSearchParams({ a: "1", [name]: secret, b: "2" }).toString()}`,
  "a query string written by hand": (secret, name) =>
    `/a?${name}=${encodeURIComponent(secret)}&b=2`,
  "a form": (secret, name) => new URLSearchParams({ [name]: secret, b: "2" }).toString(),
  JSON: (secret, name) => JSON.stringify({ a: 1, [name]: secret, b: "2" }),
  "indented JSON": (secret, name) => JSON.stringify({ a: { [name]: [secret] } }, null, 2),
  "a list of entries": (secret, name) => JSON.stringify([{ name, value: secret }]),
  "a list of pairs": (secret, name) => JSON.stringify([...new Map([[name, secret]])]),
  "util.inspect": (secret, name) => inspect({ a: 1, [name]: secret }),
  "util.inspect of a long value": (secret, name) => inspect({ [name]: secret.repeat(8) }),
  "util.inspect of a Map": (secret, name) => inspect(new Map([[name, secret]])),
  "util.inspect of arguments": (secret, name) => inspect(["run", `--${name}`, secret]),
  YAML: (secret, name) => yaml({ db: { [name]: secret, port: 1 } }),
  // Folding may cut an emoji in two, which no URL can then hold.
  "folded YAML": (secret, name) =>
    yaml([{ [name]: secret.replaceAll("😀", "").repeat(8) }], { lineWidth: 40 }),
  "a YAML entry": (secret, name) => yaml({ env: [{ name, value: secret }] }),
  "an XML element": (secret, name) => xml({ db: { [name]: secret, port: 1 } }),
  "an XML attribute": (secret, name) => xml({ db: { [`@_${name}`]: secret } }),
  "XML character data": (secret, name) => xml({ [name]: { "#": secret } }),
  "a command line": (secret, name) => quote(["run", `--${name}`, secret, "--all"]),
  "a flag with its value": (secret, name) => quote(["run", `--${name}=${secret}`, "--all"]),
  "a cookie header": (secret) => `Cookie: ${stringifyCookie({ a: "1", sid: secret })}`,
};

const wrappers: Record<string, (text: string) => string> = {
  json: (text) => JSON.stringify({ body: text }),
  inspect: (text) => inspect(text, { breakLength: Infinity }),
  percent: (text) => `/a?next=${encodeURIComponent(text)}`,
  form: (text) => new URLSearchParams({ next: text }).toString(),
  xml: (text) => xml({ body: text }),
};
const wrappings = fc.array(fc.constantFrom(...Object.keys(wrappers)), { maxLength: 2 });
const wrap = (text: string, layers: string[]) =>
  layers.reduce((inner, layer) => wrappers[layer]!(inner), text);

describe("a secret that nothing has made known", () => {
  it.each(Object.entries(formats))("does not survive in %s, however wrapped", (_, write) => {
    const property = fc.property(secrets, names, wrappings, (secret, name, layers) => {
      expect(redact(wrap(write(secret, name), layers))).not.toMatch(MARK);
    });
    fc.assert(property, { numRuns, seed });
  });

  it("does not survive in a JSON line, which stays valid and keeps its other fields", () => {
    const writers = fc.constantFrom(...Object.values(formats));
    const property = fc.property(secrets, names, writers, (secret, name, write) => {
      const line = redactJson(JSON.stringify({ [name]: secret, msg: write(secret, name), n: 1 }));
      expect(JSON.parse(line)).toMatchObject({ [name]: "***", n: 1 });
      expect(line).not.toMatch(MARK);
    });
    fc.assert(property, { numRuns, seed });
  });
});

describe("a known secret", () => {
  const alone: Record<string, (secret: string) => string> = {
    "plain text": (secret) => `refused ${secret} twice`,
    "a URL's path": (secret) => encodeURI(`/a/${secret}`),
    YAML: (secret) =>
      yaml([secret], { defaultStringType: "QUOTE_DOUBLE", doubleQuotedAsJSON: true }),
    "a command line": (secret) => quote(["run", secret]),
  };

  it.each(Object.entries(alone))("does not survive alone in %s, however wrapped", (_, write) => {
    const property = fc.property(secrets, wrappings, (secret, layers) => {
      rememberSecrets({ secret });
      expect(redact(wrap(write(secret), layers))).not.toMatch(MARK);
    });
    fc.assert(property, { numRuns, seed });
  });

  it.each(["base64", "base64url", "hex"] as const)("cannot be read from %s", (encoding) => {
    const property = fc.property(secrets, anything, anything, (secret, before, after) => {
      rememberSecrets({ url: `redis://:${encodeURIComponent(secret)}@cache` });
      const encoded = Buffer.from(before + secret + after).toString(encoding);
      // What is left is read where it stood, so that the bytes keep their alignment.
      const pieces = redact(encoded).split("***");
      const hidden = "0".repeat(encoded.length - pieces.join("").length);
      const left = Buffer.from([pieces[0], hidden, ...pieces.slice(1)].join(""), encoding);
      expect(left.toString("latin1")).not.toMatch(/[QZJK]{2}/);
    });
    fc.assert(property, { numRuns, seed });
  });
});

it("hides the whole of any Basic credentials", () => {
  const property = fc.property(secrets, (secret) => {
    expect(redact(`sent Basic ${base64(`app:${secret}`)} twice`)).toMatch(/^sent Basic \*{3} /);
  });
  fc.assert(property, { numRuns, seed });
});
