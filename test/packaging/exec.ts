import { execFile } from "node:child_process";

/** The environment without what pnpm and npm hand to a script, which a user's shell lacks. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_|pnpm_|NODE_PATH$|INIT_CWD$)/.test(name) ||
      /^npm_config_(registry|cache)$/.test(name),
  ),
);

/** Gives a command's standard output. Rejects, with all of its output, unless it exits with 0. */
export function exec(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout: 900_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}
