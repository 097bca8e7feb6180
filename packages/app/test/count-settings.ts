/** A program for a child process. It prints how many settings a file has, or why it is refused. */
import { loadConfig } from "../src/index.js";

await loadConfig({ files: process.argv.slice(2), processEnv: {} }).then(
  (config) => console.log(`${Object.keys(config).length} settings`),
  (error: Error) => console.log(error.message),
);
