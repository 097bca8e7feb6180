// In an ES module bundle, esbuild turns each `require` of a CommonJS library into a stand-in that
// throws unless there is a global `require`. This file supplies one, there and nowhere else: in an
// ES module that is not bundled `require` is undefined, and in any other bundle it works.
if (typeof require === "function") {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the call is the probe
    require("node:path");
  } catch {
    globalThis.require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  }
}
