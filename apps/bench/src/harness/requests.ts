import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { quick, report } from "./time.js";

/**
 * Loads a server of this process from another process, and reports the nanoseconds for each request.
 * Rejects unless every response is a 200 with `body`.
 */
export async function timeRequests(url: string, body: string): Promise<void> {
  const load = fileURLToPath(new URL("load.js", import.meta.url));
  const args = [load, url, body, ...(quick ? ["--quick"] : [])];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  report(JSON.parse(stdout));
}
