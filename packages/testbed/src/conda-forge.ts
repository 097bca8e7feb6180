import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { chmod, lstat, mkdir, mkdtemp, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/**
 * Installs packages from conda-forge with micromamba, unless an earlier run has, and returns the
 * folder of their programs. They go in the temporary directory, which `nobody` can enter.
 */
export async function installFromCondaForge(packages: readonly string[]): Promise<string> {
  const parent = await ownFolder();
  const link = join(parent, packages.join("+").replaceAll("=", "-"));
  if (!existsSync(link)) {
    // An installation cannot be moved, so a link says that it is whole.
    const prefix = await mkdtemp(join(parent, "install-"));
    try {
      await chmod(prefix, 0o755);
      await promisify(execFile)("micromamba", [
        ...["create", "--yes", "--quiet", "--prefix", join(prefix, "env")],
        ...["--override-channels", "--channel", "conda-forge", ...packages],
      ]);
      await symlink(join(prefix, "env"), link);
    } catch (error) {
      await rm(prefix, { recursive: true });
      // Another run may have finished the same installation first.
      if (!existsSync(link)) throw error;
    }
  }
  return join(link, "bin");
}

/** Anyone can guess the folder's name, and we run what is in it. */
async function ownFolder(): Promise<string> {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `switchgear-conda-forge-${user}`);
  await mkdir(folder, { recursive: true, mode: 0o755 });
  if ((await lstat(folder)).uid === user) return folder;
  throw new Error(`Cannot install servers in ${folder}: another user owns it. Set TMPDIR.`);
}
