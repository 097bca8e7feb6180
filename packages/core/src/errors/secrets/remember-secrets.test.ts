import { expect, it, vi } from "vitest";
import { throwing, thrownBy } from "../../../test/outcomes.js";
import { createContainer, redact, rememberSecrets } from "../../index.js";

// What is remembered lasts as long as the process, so each test has values of its own.

it.each([
  ["under a secret's name", "Val-001", { db: { password: "Val-001" } }],
  ["in a list", "Val-002", { apiKeys: ["Val-002"] }],
  ["in a section of secrets", "Val-003", { secrets: { mail: "Val-003" } }],
  ["called key", "Val-004", { tls: { key: "Val-004" } }],
  ["with a line break after it", "Val-005", { token: "Val-005\n" }],
  ["that is a number", "700600", { pin: 700600 }],
  ["in a URL", "Val/007", { url: "amqp://app:Val%2F007@mq" }],
  ["in a URL object's query", "Val-008", { url: new URL("https://a/?token=Val-008") }],
  ["in a connection string", "Val;'009", { dsn: "Host=a;Pwd='Val;''009'" }],
  ["after a header's scheme", "Val-010", new Headers({ authorization: "Bearer Val-010" })],
  ["in Basic credentials", "Val-011", [["Authorization", `Basic ${btoa("app:Val-011")}`]]],
  ["in a cookie", "Val-012-abcdef", { cookie: "a=1; sid=Val-012-abcdef" }],
  ["in an entry", "Val-013", [{ name: "DB_PASS", value: "Val-013" }]],
  [
    "that is a webhook's URL",
    "https://a.example/in/abc",
    { webhooks: ["https://a.example/in/abc"] },
  ],
  ["in a webhook's path", "Val018abcdef", { hooks: { ci: { url: "https://a/Val018abcdef" } } }],
  ["in a webhook's query", "Val019abcdef", { deployHook: "https://a.example/?c=Val019abcdef" }],
  ["in a URL that names a hook", "Val020abcdef", { chat: "https://a.example/hooks/Val020abcdef" }],
])("hides a value %s where it stands alone", (_, value, settings) => {
  expect(redact(`refused ${value}.`)).toBe(`refused ${value}.`);
  rememberSecrets(settings);
  expect(redact(`refused ${value}.`)).toBe("refused ***.");
});

it("hides a value however it is encoded", () => {
  const secret = `é "a'/b&9`;
  rememberSecrets({ secret });
  const bytes = Buffer.from(secret);
  const encoded = [
    encodeURIComponent(encodeURIComponent(secret)),
    JSON.stringify(secret).slice(1, -1),
    secret.replace("'", "''"),
    "&#233; &quot;a&#x27;/b&amp;9",
    bytes.toString("base64"),
    bytes.toString("base64url"),
    bytes.toString("hex"),
  ];
  expect(encoded.map(redact)).toEqual(encoded.map(() => "***"));
});

it("hides the whole of two values that overlap", () => {
  rememberSecrets({ tokens: ["Left-Mid-1", "Mid-1-Right"] });
  expect(redact("(Left-Mid-1-Right)")).toBe("(***)");
});

it.each([
  ["is short", "a1B2c", { password: "a1B2c" }],
  ["is a common default", "postgres", { password: "postgres" }],
  ["is the URL's user", "orders", { url: "mysql://orders:orders@db" }],
  ["is the user beside it", "billing", { password: "billing", user: "billing" }],
  ["is a setting's name", "mailer", { mailer: { password: "mailer" } }],
  ["describes a secret", "https://id.example", { auth: { issuer: "https://id.example" } }],
  ["is a file's path", "/etc/tls/a.pem", { privateKey: "/etc/tls/a.pem" }],
  ["is a key file's path", "C:\\Keys\\Shop.json", { credentials: "C:\\Keys\\Shop.json" }],
  ["is a path from home", "~/.aws/Shop", { credentials: "~/.aws/Shop" }],
  ["is a profile", "nightly", { aws: { credentials: { profile: "nightly" } } }],
  ["is a namespace", "payments", { secrets: { namespace: "payments" } }],
  ["is a secret's ARN", "arn:aws:ssm:a:1:parameter/b", { secretId: "arn:aws:ssm:a:1:parameter/b" }],
  ["is a webhook's host", "https://b.example", { webhookUrl: "https://b.example" }],
  ["is a word of a webhook", "notifications", { webhook: "https://c.example/notifications/a1" }],
  [
    "is a URL of no webhook",
    "https://d.example/v1/Shop2024",
    { hookah: "https://d.example/v1/Shop2024" },
  ],
  ["is no secret", "Plain-014", { greeting: "Plain-014" }],
])("leaves out a value that %s", (_, value, settings) => {
  rememberSecrets(settings);
  expect(redact(`refused ${value}.`)).toBe(`refused ${value}.`);
});

it("hides a plain word, but not within a longer one", () => {
  rememberSecrets({ password: "sunshine" });
  expect(redact("sunshine, sunshines")).toBe("***, sunshines");
});

it("keeps a key's name readable when a password equals it, except as a password", () => {
  rememberSecrets({ password: "notifier" });
  const container = createContainer().registerLazy("notifier", throwing());
  expect(thrownBy(() => container.get("notifier")).message).toMatch(/^Cannot build "notifier"/);
  expect(redact("amqp://a:notifier@mq")).toBe("amqp://a:***@mq");
});

it("walks settings that contain themselves, and no instance of a class", () => {
  const client = new (class {
    token = "Inner-015";
  })();
  const settings = { client, self: {}, token: "Outer-015" };
  settings.self = settings;
  rememberSecrets(settings);
  expect(redact("Inner-015 Outer-015")).toBe("Inner-015 ***");
});

it("shares its values with another copy of core", async () => {
  vi.resetModules();
  const copy = await import("../../index.js");
  copy.rememberSecrets({ secret: "Copy-016" });
  expect([copy.redact === redact, redact("Copy-016")]).toEqual([false, "***"]);
});

it("keeps the 1,000 values that were given most recently", () => {
  const give = (secret) => rememberSecrets({ secret });
  ["Old-017", "Again-017"].forEach(give);
  for (let n = 0; n < 998; n++) give(`Filler-${n}`);
  expect(redact("Old-017")).toBe("***");
  ["Again-017", "New-017", "Newer-017"].forEach(give);
  expect(redact("Old-017 Again-017 New-017")).toBe("Old-017 *** ***");
});

it("keeps fewer values when they are long", () => {
  const long = (n) => `Long-${n}-`.padEnd(16_000, "x");
  for (let n = 0; n < 20; n++) rememberSecrets({ secret: long(n) });
  expect([redact(long(0)), redact(long(19))]).toEqual([long(0), "***"]);
});
