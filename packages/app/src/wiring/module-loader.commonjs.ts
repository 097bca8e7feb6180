// Takes the place of module-loader.ts in the CommonJS build. Under Jest, only `require` finds the
// CommonJS build of a package, and applies the project's transforms and mocks.
import { createRequire, isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Loader from "./module-loader.js";

export const resolveModule: typeof Loader.resolveModule = (specifier, base) => {
  if (isBuiltin(specifier) || /^[a-z]{2,}:/i.test(specifier)) return specifier;
  return pathToFileURL(createRequire(base).resolve(specifier)).href;
};

export const loadModule: typeof Loader.loadModule = (url) =>
  new Promise((resolve) => resolve(createRequire(url)(fileURLToPath(url))));
