// Runs the command in the arguments with the newest servers as the shared ones, and with their
// binaries for own servers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { findNewestServers, startNewestServers } from "../newest-servers.js";

const [program, ...args] = process.argv.slice(2);
if (!program) throw new Error("Name a command, such as: vitest run packages/infra");
if (findNewestServers().missing) process.exit(1);

console.error("Starting the newest servers. The first run installs them.");
const servers = await startNewestServers();
try {
  const child = spawn(program, args, { stdio: "inherit", env: { ...process.env, ...servers.env } });
  await once(child, "exit");
  process.exitCode = child.exitCode ?? 1;
} finally {
  await servers[Symbol.asyncDispose]();
}
