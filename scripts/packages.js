import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..");

/** The packages that users install separately. */
export const packages = readdirSync(join(root, "packages"))
  .map((name) => {
    const folder = join(root, "packages", name);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { name, folder, manifest };
  })
  .filter(({ manifest }) => !manifest.private);
