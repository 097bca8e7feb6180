import { loadConfig } from "@switchgear/app";
import fc from "fast-check";
import { expect, it } from "vitest";
import { folder } from "../packages/app/test/folder.js";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

const wrapped = (text: string, width: number) =>
  text.match(new RegExp(`.{1,${width}}`, "g"))!.join("\n");

// Each has enough bytes to wrap.
const generators = [
  ["openssl rand -base64 64", 64, 64, (bytes) => wrapped(bytes.toString("base64"), 64)],
  ["openssl rand -base64 N", 49, 130, (bytes) => wrapped(bytes.toString("base64"), 64)],
  ["base64", 58, 130, (bytes) => wrapped(bytes.toString("base64"), 76)],
  ["xxd -p", 31, 64, (bytes) => wrapped(bytes.toString("hex"), 60)],
];

it.each(generators)(
  "never cuts short an unquoted secret from `%s` in a .env file",
  async (_, minLength, maxLength, write) => {
    const { path, write: save } = folder();
    // Without a bias to extreme values, as a generator of secrets has none.
    const bytes = fc.noBias(fc.uint8Array({ minLength, maxLength, size: "max" }));
    const property = fc.asyncProperty(bytes, async (secret) => {
      save(".env", `APP_PORT=80\nAPP_SECRET=${write(Buffer.from(secret))}\nAPP_NAME=shop\n`);
      const loading = loadConfig({ files: [path(".env")], processEnv: {} });
      await expect(loading).rejects.toThrow(".env:3: This line may be the rest of APP_SECRET");
    });
    await fc.assert(property, { numRuns, seed, endOnFailure: true });
  },
);
