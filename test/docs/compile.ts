import { join } from "node:path";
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
    paths,
  };
  // Beside this file, so that they find this package's dependencies.
  const fileOf = (example: Example) =>
    join(import.meta.dirname, `example-${examples.indexOf(example)}.ts`).replaceAll("\\", "/");
  const files = new Map(examples.map((example) => [fileOf(example), example.code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  host.getCurrentDirectory = () => root;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram([...files.keys()], options, host);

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
