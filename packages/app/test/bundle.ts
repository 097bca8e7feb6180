import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { beforeAll } from "vitest";

/** Bundles a program for a child process, before the tests. Gives its `path` then. */
export function bundled(entry: URL): { readonly path: string } {
  const program = { path: "" };
  beforeAll(async () => {
    const out = mkdtempSync(join(tmpdir(), "switchgear-program-"));
    program.path = join(out, "main.mjs");
    await build({
      entryPoints: [fileURLToPath(entry)],
      outfile: program.path,
      bundle: true,
      platform: "node",
      target: "node20",
      format: "esm",
      banner: {
        js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url);`,
      },
    });
    return () => rmSync(out, { recursive: true });
  });
  return program;
}
