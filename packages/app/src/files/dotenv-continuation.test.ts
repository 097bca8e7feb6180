import { expect, it } from "vitest";
import { failure } from "../../test/failure.js";
import { folder } from "../../test/folder.js";
import { loadConfig } from "../index.js";

const read = (content: string) =>
  loadConfig({ files: [folder({ ".env": content }).path(".env")], processEnv: {} });

/** As long as the first line that `openssl rand -base64` writes. */
const base64 = "xY3z".repeat(16);
const hex = "0A1B2C".repeat(10);

it.each([
  ["", "opensesame"],
  ["", "OPENSESAME"],
  ["", "  open sesame"],
  ["", "postgres://app@db/users?sslmode=require"],
  ["", "b3BlbiBzZXNhbWUgMTIzNDU="],
  ["one.example,", "two.example"],
  ["READ,", "WRITE"],
  ["one.example", "two.example"],
  ["Welcome to", "our shop"],
  ["--fast \\", "QUIET"],
  [base64, "eF5gH7iJ9kL1mN3oP5qR7w=="],
  [base64, "eF5+H7i/9kL1mN3oP5qR7w=="],
  [base64, "//5gH7iJ9kL1mN3oP5qR7w=="],
  [base64, "eF5_H7i-9kL1mN3oP5qR7w=="],
  [base64, "QUE="],
  [base64, "QUFB"],
  [`base64:${base64}`, "QQ=="],
  [hex, "BEEF"],
])("refuses a .env value %j that may go on in the line %j", async (value, rest) => {
  const { message } = await failure(read(`APP_A=1\nAPP_B=${value}\n${rest}\nAPP_C=1`));
  expect(message).toMatch(/env:3: This line may be the rest of APP_B.* quotes/);
  expect(message).not.toContain(rest.trim());
});

it("finds the rest of a list past an item that is commented out", async () => {
  await expect(read("APP_A=one,\n# two,\nthree")).rejects.toThrow("env:3: This line may be");
});

it.each([
  ["", "set -a"],
  ["", "OTHER="],
  ["", "API="],
  ["", "OTHER: 1"],
  ["", "[tool]"],
  ["", "\nDEBUG"],
  ["a,", "OTHER=1"],
  ["word", "DEBUG"],
  ["word", "http_proxy"],
  ["word", "export APP_A"],
  ["word", "source ./more.sh"],
  ["word", "fi"],
  ["word", "PATH+=:/opt/bin"],
  ["word", "// note"],
  ["word", "# Other tools\nnvm use 20"],
  ["'word'", "nvm use 20"],
  ["80", "nvm use 20"],
  [base64, "DEBUG="],
  [base64, "URL="],
  [base64, "DB_NAME="],
  [base64, "PORT=80"],
  [base64, "set +a"],
  [`"${base64}"`, "API="],
  [hex, "API="],
  [hex, "DEBUG"],
])("ends a .env value %j before the line %j", async (value, line) => {
  const { a = "" } = await read(`APP_A=${value}\n${line}`);
  expect(`${a}`).toBe(value.replace(/["']/g, ""));
});

it("reads a wrapped value whole once it has quotes", async () => {
  expect(await read(`APP_A="${base64}\nQQ=="`)).toEqual({ a: `${base64}\nQQ==` });
});

it("does not take a misspelt assignment of ours for the rest of a value", async () => {
  await expect(read("APP_A=word\nAPP_B word")).rejects.toThrow("env:2: Expected a name");
});

it("leaves another tool's wrapped value to that tool", async () => {
  expect(await read(`OTHER=${base64}\nQQ==\nAPP_A=1`)).toEqual({ a: 1 });
});
