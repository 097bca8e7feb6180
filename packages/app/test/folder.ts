import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder of files that lasts for one test. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), "switchgear-app-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  /** As an editor saves: a new file, renamed over the old. */
  const replace = (name: string, content: string) => {
    write(`${name}.new`, content);
    renameSync(path(`${name}.new`), path(name));
  };
  let version = 0;
  /** As Kubernetes updates a volume: each name links through `..data`, which is swapped at once. */
  const project = (contents: Record<string, string>) => {
    version++;
    for (const [name, content] of Object.entries(contents)) {
      write(`..v${version}/${name}`, content);
      if (version === 1) symlinkSync(`..data/${name}`, path(name));
    }
    symlinkSync(`..v${version}`, path("..data_tmp"));
    renameSync(path("..data_tmp"), path("..data"));
    rmSync(path(`..v${version - 1}`), { recursive: true, force: true });
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, path, write, replace, project };
}
