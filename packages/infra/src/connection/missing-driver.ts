import { invalid } from "../arguments.js";

/**
 * Says how to install an optional peer that is not there. Give it to the `catch` of the `import()`
 * itself: that is how a bundler knows that the package may be absent.
 */
export function explainMissing(name: string): (cause: unknown) => never {
  return (cause) => {
    const code = (cause as { code?: unknown } | null)?.code;
    if (code !== "ERR_MODULE_NOT_FOUND" && code !== "MODULE_NOT_FOUND") throw cause;
    throw invalid(`This URL needs the "${name}" package. Install it: npm install ${name}`, cause);
  };
}
