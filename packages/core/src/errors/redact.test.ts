import { describe, expect, it } from "vitest";
import { record } from "../../test/journal.js";
import { rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, describeError, redact } from "../index.js";

describe("redact()", () => {
  it.each([
    ["postgres://app:hunter2@db:5432/x", "postgres://app:***@db:5432/x"],
    ["redis://:hunter2@cache", "redis://:***@cache"],
    ["amqp://app:p@ss/w:rd@mq and mqtt://a:b@c", "amqp://app:***@mq and mqtt://a:***@c"],
    ["https://x/?access_token=abc&page=2", "https://x/?access_token=***&page=2"],
    ["Server=db;Pwd=abc;Port=1", "Server=db;Pwd=***;Port=1"],
    ["AWS_SECRET_ACCESS_KEY = abc next", "AWS_SECRET_ACCESS_KEY = *** next"],
    ['{"password": "a \\" b","user":"ann"}', '{"password": ***,"user":"ann"}'],
    ["{ apiKey: 'a b', port: 1 }", "{ apiKey: ***, port: 1 }"],
    ["Authorization: Bearer abc.def", "Authorization: ***"],
    ["sent Bearer eyJhbGciOi.J9-x_y= today", "sent Bearer *** today"],
    ["https://ghp_abc@example.com/x", "https://***@example.com/x"],
    [String.raw`"pg:\/\/app:hunter2@db"`, String.raw`"pg:\/\/app:***@db"`],
    ["password=[a]bc next", "password=*** next"],
    ["password => abc", "password => ***"],
    ['{"tokens":["a","b"],"n":1}', '{"tokens":***,"n":1}'],
    ["sent Basic dXNlcjpwYXNz", "sent Basic ***"],
  ])("turns %s into %s", (text, expected) => {
    expect([redact(text), redact(expected)]).toEqual([expected, expected]);
  });

  it.each([
    "passwd",
    "passphrase",
    "secret",
    "api-key",
    "private_key",
    "accessKey",
    "credentials",
    "X-Amz-Signature",
    "DB_PASS",
    "AccountKey",
    "Cookie",
    "jwt",
    "sig",
  ])("hides the value of %s", (name) => {
    expect(redact(`${name}=abc`)).toBe(`${name}=***`);
  });

  it.each([
    "connect ECONNREFUSED 127.0.0.1:5432",
    "postgres://db:5432/x for ann@example.com",
    'password authentication failed for user "app"',
    "Basic setup failed",
    "second pass: bypass=1 passed=2 signal=3 jwt: expired",
    "postgres://app@db/x",
    "src/token-store.ts:41",
  ])("leaves alone %s", (text) => {
    expect(redact(text)).toBe(text);
  });

  it("gets through a megabyte of near misses", () => {
    const pieces = [
      "a://b:",
      "token",
      'secret="\\',
      "Bearer ",
      "token:[",
      "http://a",
      "sk-",
      "/bot1",
    ];
    for (const piece of pieces) {
      expect(redact(`${piece.repeat(100_000)}\n" postgres://a:hunter2@db`)).not.toContain(
        "hunter2",
      );
    }
  });
});

describe("a secret in what a constructor or hook throws", () => {
  it("reaches no message, stack, event or report, and stays in the cause", async () => {
    const cause = new Error("cannot reach postgres://app:hunter2@db?token=hunter2");
    const fail = throwing(cause);
    const container = createContainer()
      .registerEager("db", { create: fail, policy: simplePolicy(), critical: false })
      .registerSingleton("cache", "hunter2", { health: fail, stop: fail, dispose: fail });
    const events = record(container);
    const built = await rejectionOf(container.resolve("db"));
    await container.start();
    await container.invalidate("cache", { reason: cause });
    const reports = [await container.health(), container.registrations(), container.tree()];
    const closed = await rejectionOf(container.close());
    const shown = JSON.stringify([events, reports, built, built.stack, closed, closed.stack]);
    expect(shown).toContain("postgres://app:***@db");
    expect(shown).not.toContain("hunter2");
    expect(built.cause).toBe(cause);
  });

  it("does not garble the message of a key whose name sounds like one", () => {
    const container = createContainer({ captureSites: false }).registerLazy(
      "token_store",
      throwing(),
    );
    expect(thrownBy(() => container.get("token_store")).message).toBe(
      'Cannot build "token_store": its constructor threw: boom',
    );
  });
});

describe("a format's own delimiters end a value", () => {
  it.each([
    ["Host=a;Pwd=x y,z&w;Port=1", "Host=a;Pwd=***;Port=1"],
    ["Host=a;Pwd=true love;Port=1", "Host=a;Pwd=***;Port=1"],
    ["Pwd=x y;Port=1", "Pwd=***;Port=1"],
    ["Driver={a};Pwd={x;}}y};Uid=b", "Driver={a};Pwd=***;Uid=b"],
    [`Host=a; Password = "x;""y"; Port=1`, "Host=a; Password = ***; Port=1"],
    [String.raw`host=a password='x \' y' user=b`, "host=a password=*** user=b"],
    ["host=a password=x&y=z user=b", "host=a password=*** user=b"],
    ["cache:6379,password=x,ssl=true", "cache:6379,password=***,ssl=true"],
    ["jdbc:oracle:thin:app/x@//db:1521/a", "jdbc:oracle:thin:app/***@//db:1521/a"],
    ["dial app:x@db:5432", "dial app:***@db:5432"],
    ["mongodb://a:x@b:1,c:2/d?owner=e@f", "mongodb://a:***@b:1,c:2/d?owner=e@f"],
    ["postgres://app:123/x@db", "postgres://app:***@db"],
    ["/a?sig=x;y,z&page=2", "/a?sig=***&page=2"],
    ["user[password]=x&page=2", "user[password]=***&page=2"],
    [`/maps?key=${"x1".repeat(16)}&z=2`, "/maps?key=***&z=2"],
    ["got Authorization: Negotiate x and left", "got Authorization: *** and left"],
    ['got Authorization: Digest realm="a b", response="x" too', "got Authorization: *** too"],
    ["with cookie: a=x; b=y twice", "with cookie: *** twice"],
    ["GET /\r\nX-Api-Key:\tx y\r\nHost: a", "GET /\r\nX-Api-Key:\t***\r\nHost: a"],
    [
      `curl -H "Authorization: Key x" -u a:y https://b`,
      `curl -H "Authorization: ***" -u a:*** https://b`,
    ],
    ["run --api-key 'x y' --all", "run --api-key *** --all"],
    ["run '--token=x y' --all", "run '--token=***' --all"],
    ["mysqldump -uroot -px db", "mysqldump -uroot -p*** db"],
    ["redis-cli -h a -a x ping", "redis-cli -h a -a *** ping"],
    ["machine a login b password x", "machine a login b password ***"],
    ["ALTER ROLE a PASSWORD 'x''y' LOGIN", "ALTER ROLE a PASSWORD *** LOGIN"],
    ["A=1\nDB_PASS=x y\nB=2", "A=1\nDB_PASS=***\nB=2"],
    ["db:\n  secret: |\n    x\n    y\n  port: 1", "db:\n  secret: ***\n  port: 1"],
    ['<a:Token type="b">x y</a:Token><c>1</c>', '<a:Token type="b">***</a:Token><c>1</c>'],
    ['<add key="DbPassword" value="x"/>', '<add key="DbPassword" value=***/>'],
    ['{"password":"cut sho', '{"password":***'],
    ["{ secret: <Buffer 78 79>, a: 1 }", "{ secret: ***, a: 1 }"],
    ["Invalid API key: x1 given", "Invalid API key: *** given"],
    ["token:12345", "token:***"],
    ["rejected eyJhbGciOiJub25lIn0.e30.c2ln today", "rejected *** today"],
    [`rejected ghp_${"x1".repeat(18)} today`, "rejected *** today"],
    [
      "-----BEGIN EC PRIVATE KEY-----\nx\n-----END EC PRIVATE KEY-----",
      "-----BEGIN EC PRIVATE KEY-----***-----END EC PRIVATE KEY-----",
    ],
    ["/a?to=amqp%3a%2f%2fb%3ax%40mq&page=2", "/a?to=amqp%3a%2f%2fb%3a***%40mq&page=2"],
    [String.raw`{"a":"{\"pin\":\"x y\",\"b\":1}"}`, String.raw`{"a":"{\"pin\":***,\"b\":1}"}`],
  ])("so %j becomes %j", (text, expected) => {
    expect([redact(text), redact(expected)]).toEqual([expected, expected]);
  });
});

describe("a secret that a server's answer quotes", () => {
  it.each([
    ["ERR unknown command 'AUTH', with args beginning with: §", "'x' y' "],
    ["ERR unknown command `hello`, with args beginning with: §\n  at a", "`3`, `AUTH`, `a`, `x`, "],
    ["ERR unknown command 'config', with args beginning with: §", "'set' 'requirepass' 'x' "],
    ["command: { name: 'auth', args: § }", "[ 'app', 'x' ]"],
    ["Wrong API key provided: § Try again.", "x1-y2."],
    ["Invalid token supplied: §", "'x y'"],
    ["refused § today", `sk-proj-${"x1".repeat(12)}`],
    ["refused § today", `sk-${"x1".repeat(24)}`],
    ["refused § today", `AIza${"x".repeat(35)}`],
    ["refused § today", `whsec_${"x1".repeat(16)}`],
    ["POST https://hooks.slack.com/services/§ failed", "T1/B2/x1"],
    [`{"url":"https://hooks.slack.com/triggers/§","n":1}`, "T1/2/x1"],
    ["POST https://discord.com/api/v10/webhooks/§ failed", "12/x1?wait=true"],
    ["POST https://acme.webhook.office.com/webhookb2/§ failed", "a@b/IncomingWebhook/x1/c"],
    ["POST https://hooks.zapier.com/hooks/catch/§ failed", "12/x1/"],
    ["GET https://api.telegram.org/bot§/getMe", "12:x1-y2"],
    ["InvalidToken: §", "x1 y2"],
    ["ApiToken: §", "The blue horse"],
    ["Could not refresh token: § was revoked", "x1y2"],
    ["Could not log in with password: § was refused", "sunshine"],
    ["arn:aws:iam::1:user/a secret:§", "x1"],
  ])("is hidden in %j", (template, secret) => {
    const expected = template.replace("§", "***");
    expect([redact(template.replace("§", secret)), redact(expected)]).toEqual([expected, expected]);
  });
});

describe("text that only resembles a secret", () => {
  it.each([
    "InvalidToken: The token is malformed.",
    "SignatureDoesNotMatch: The request signature is not the one we calculated.",
    "upload failed: ExpiredToken: Token has expired",
    "not allowed to perform secretsmanager:DescribeSecret here",
    "no access to arn:aws:secretsmanager:us-east-2:111122223333:secret:shop/mail-Qw3rTy today",
    "Failed to fetch the client secret: upstream answered 503",
    "Unable to load credentials: Profile file was empty",
    "error getting token: 503 Service Unavailable",
    "while renewing its token: request to https://id.example timed out",
    "No token provided: please log in",
    "ERR unknown command 'JSON.GET', with args beginning with: 'user:1' ",
    "see https://hooks.slack.com/ and sk-learn-pipeline-for-the-nightly-batch-run",
    "getaddrinfo ENOTFOUND secrets-api:8200",
    "GET http://registry:4873/@scope/name",
    "redis://cache:6379/0?client=a@b",
    "http://[::1]:80/a@b",
    "SyntaxError: Unexpected token: <",
    "TokenExpiredError: jwt expired",
    "Access denied for 'a'@'b' (using password: YES)",
    "open /run/secrets/db_password: denied",
    "cannot get token: connection refused",
    "auth: handshake ended",
    "secret rotation: done",
    'Timed out. The last error of "auth": EPIPE',
    "max_tokens=4096 prompt_tokens: 1200",
    '{"token":null,"routingKey":"a.b"}',
    "basic authentication needs a bearer token",
    "option --password is required",
    "login --password-stdin registry",
    "ssh -p 22 a@b",
    "usage: login <password> <b>now</b>",
    "host=a password= user=b",
    "/graph?key=database",
    "100% of C:\\new + a&b",
  ])("stays readable: %s", (text) => {
    expect(redact(text)).toBe(text);
  });
});

describe("looser forms", () => {
  it.each([
    ["app:hunter2@tcp(db:3306)/x", "app:***@tcp(db:3306)/x"],
    ["postgres://app:hun ter2@db/x", "postgres://app:***@db/x"],
    ["http://db:5432 refused ops@example.com", "http://db:5432 refused ops@example.com"],
  ])("turns %s into %s", (text, expected) => {
    expect(redact(text)).toBe(expected);
  });

  it("gives an error's causes too, redacted, once each and not for ever", () => {
    const cause = new Error("no route to redis://a:secret@db");
    cause.cause = cause;
    expect(describeError(new Error("fetch failed", { cause })).message).toBe(
      "fetch failed: no route to redis://a:***@db",
    );
  });
});
