import { execFile } from "node:child_process";
import { mkdtemp, realpath, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import type { Plugin } from "esbuild";
import { inlineDashboard } from "../../packages/inspect/src/dashboard/bundle.js";
import type { Example } from "./pages.js";
import { paths } from "./sources.js";

const vitest = join(
  dirname(createRequire(import.meta.url).resolve("vitest/package.json")),
  "vitest.mjs",
);

/** How to run an example that imports a test runner, and the sign that a test really passed. */
const runners = [
  { imports: '"vitest"', args: [vitest, "run", "--pool=threads"], passed: /Tests +\d+ passed/ },
  { imports: '"node:test"', args: ["--test-reporter=tap"], passed: /^# pass [1-9]/m },
];

/** Leaves other people's packages where they are installed, for Node to load. */
const installedPackages: Plugin = {
  name: "installed-packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || /^(node:|@?switchgear(\/|$))/.test(path)) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      const missing = found.external || found.errors.length > 0;
      return { path: missing ? path : pathToFileURL(found.path).href, external: true };
    });
  },
};

/** Lets an example import the named blocks of its page. */
const siblingsOf = ({ siblings }: Example): Plugin => ({
  name: "siblings",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\// }, ({ path, resolveDir }) =>
      resolveDir === import.meta.dirname ? { path, namespace: "page" } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: "page" }, ({ path }) => ({
      contents: siblings.get(path),
      loader: "ts",
      resolveDir: import.meta.dirname,
    }));
  },
});

/**
 * Runs an example in a process and an empty folder of its own. Rejects, with its output, unless it
 * ends by itself, without an error, and prints what the comments after its `console.log` calls say.
 */
export async function run(example: Example, timeoutMs = 30_000): Promise<void> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), "switchgear-example-")));
  const file = join(folder, "example.test.mjs");
  const runner = runners.find(({ imports }) => example.code.includes(`from ${imports}`));
  try {
    await bundle(example, file);
    const output = await node([...(runner?.args ?? []), file], folder, timeoutMs);
    if (runner && !runner.passed.test(output)) throw new Error(`It ran no test.\n${output}`);
    checkPrinted(example.code, output);
  } catch (cause) {
    throw new Error(`${example.page}:${example.line}: ${(cause as Error).message}`, { cause });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function checkPrinted(code: string, output: string) {
  const printed = output.split("\n");
  let from = 0;
  for (const [, line] of code.matchAll(/console\.log\(.*; \/\/ (.+)/g)) {
    from = printed.indexOf(line!, from) + 1;
    if (from === 0) throw new Error(`It did not print "${line}".\n${output}`);
  }
}

/** Writes an example, with the parts of Switchgear that it imports, as one module for Node. */
export function bundle(example: Example, outfile: string) {
  const { code, page } = example;
  return build({
    stdin: { contents: code, loader: "ts", sourcefile: page, resolveDir: import.meta.dirname },
    tsconfigRaw: {
      compilerOptions: { paths, useDefineForClassFields: true, experimentalDecorators: true },
    },
    plugins: [siblingsOf(example), installedPackages, inlineDashboard],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    conditions: [],
    keepNames: true,
    sourcemap: true,
    sourcesContent: false,
    logLevel: "silent",
  });
}

function node(args: string[], cwd: string, timeout: number): Promise<string> {
  // None of the developer's variables: an example must not find their DATABASE_URL.
  const env = { PATH: process.env.PATH, NO_COLOR: "1" };
  const options = { cwd, env, timeout, killSignal: "SIGKILL" } as const;
  return new Promise((resolve, reject) => {
    execFile(process.execPath, ["--enable-source-maps", ...args], options, (error, out, err) => {
      if (error === null) return resolve(out);
      const what = error.killed ? `did not end in ${timeout} ms` : `exited with ${error.code}`;
      reject(new Error(`It ${what}.\n${out}${err}`));
    });
  });
}
