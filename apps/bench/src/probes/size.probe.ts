import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { report } from "../harness/time.js";

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(import.meta.resolve("@switchgear/core"))],
  bundle: true,
  minify: true,
  format: "esm",
  target: "node20",
  write: false,
});
const { contents, text } = outputFiles[0]!;
assert.match(text, /createContainer/);

report({ minifiedBytes: contents.length, gzippedBytes: gzipSync(contents, { level: 9 }).length });
