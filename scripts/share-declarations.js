// Has the ES module declarations in `dist` re-export the CommonJS ones, so that a program which uses
// both formats sees each type once. TypeScript does not find two copies of `Container` alike.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

// Kysely declares its classes once for each format, and a user's code needs those of its own.
const OWN_FORMAT = /from ["']kysely["']/;

for (const file of readdirSync("dist").filter((name) => name.endsWith(".d.ts"))) {
  const path = join("dist", file);
  if (OWN_FORMAT.test(readFileSync(path, "utf8"))) continue;
  writeFileSync(path, `export * from "./${basename(file, ".d.ts")}.cjs";\n`);
}
