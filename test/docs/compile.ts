import { dirname, join } from "node:path";
import ts from "typescript";
import { root } from "./pages.js";
import type { Example } from "./pages.js";
import { paths } from "./sources.js";

/**
 * Puts the examples in one strict program, each as a module of its own. Returns a function that
 * lists an example's errors, each with its page and line.
 */
export function compile(examples: readonly Example[]): (example: Example) => string[] {
  const base: unknown = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile).config;
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(base, ts.sys, root).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    // The kind that NestJS uses.
    experimentalDecorators: true,
    paths,
  };
  // Beside this file, so that they find this package's dependencies.
  const fileOf = (example: Example, name = "example.ts") =>
    join(import.meta.dirname, `example-${examples.indexOf(example)}`, name).replaceAll("\\", "/");
  const files = new Map(
    examples.flatMap((example) => [
      [fileOf(example), example.code] as const,
      ...Array.from(
        example.siblings,
        ([path, code]) => [fileOf(example, path.replace(/js$/, "ts")), code] as const,
      ),
    ]),
  );
  const host = ts.createCompilerHost(options);
  const folders = new Set(Array.from(files.keys(), dirname));
  host.directoryExists = (name) => folders.has(name) || ts.sys.directoryExists(name);
  host.fileExists = (name) => files.has(name) || ts.sys.fileExists(name);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  host.getCurrentDirectory = () => root;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(
    examples.map((example) => fileOf(example)),
    options,
    host,
  );

  return (example) => {
    const file = program.getSourceFile(fileOf(example))!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const line = file.getLineAndCharacterOfPosition(start).line + 1;
        return `${example.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      },
    );
  };
}
