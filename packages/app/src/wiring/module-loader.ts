import { pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";

/** The URL of what `specifier` names in the file whose URL is `base`. */
export function resolveModule(specifier: string, base: string): string {
  return /^[a-z]:[\\/]/i.test(specifier) ? pathToFileURL(specifier).href : resolve(specifier, base);
}

/** An ES module's default export, or a CommonJS module's `module.exports`. */
export async function loadModule(url: string): Promise<unknown> {
  return ((await import(url)) as { default?: unknown }).default;
}
