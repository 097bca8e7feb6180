import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";

/** The compiler's complaints about `source`, as if it were a file beside this one. */
function complaints(source) {
  const path = fileURLToPath(new URL("chain.ts", import.meta.url));
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

it("compiles 1,000 chained registrations, and still checks the result", () => {
  const hundred = ".registerLazy(Port, { deps: [Port], create: (port) => port + 1 })".repeat(100);
  // In ten statements: whatever the types, the compiler overflows on one expression of 1,000 calls.
  const steps = Array.from({ length: 10 }, (_, step) => `const c${step + 1} = c${step}${hundred};`);
  const source = `
    import { createContainer, key } from "../index.js";
    const Port = key<number>("port");
    const c0 = createContainer();
    ${steps.join("\n")}
    export const port: string = c10.get(Port);`;
  expect(complaints(source)).toEqual(["Type 'number' is not assignable to type 'string'."]);
}, 120_000);
