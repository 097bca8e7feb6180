import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { runApp } from "@switchgear/app";
import { describeError } from "@switchgear/core";
import { demoApp } from "./app.js";
import { banner } from "./banner.js";
import { readCommandLine, usage } from "./config/command-line.js";
import { writeStarterFile } from "./config/starter-file.js";
import { keys } from "./contracts/keys.js";
import { originOf } from "./http/origin.js";

async function main(): Promise<void> {
  const { help, roles, dataFolder, ...given } = readCommandLine(process.argv.slice(2));
  if (help) return console.log(usage);
  const configFile = given.configFile ?? join(dataFolder, "config.yaml");
  if (!given.configFile) await writeStarterFile(configFile);

  const fallbackToken = randomBytes(16).toString("hex");
  const databaseFolder = join(dataFolder, "postgres");
  const app = demoApp({ roles, configFile, databaseFolder, fallbackToken });

  await runApp({
    ...app,
    beforeStart(container, config) {
      container.on(
        (event) => {
          if (event.type !== "state" || event.state !== "started") return;
          const origin = originOf(container.get(keys.http_server));
          const token = config.inspect.token ? undefined : fallbackToken;
          console.log(banner({ roles, origin, configFile, token }));
        },
        { routine: false },
      );
      return app.beforeStart?.(container, config);
    },
  });
}

main().catch((error: unknown) => {
  console.error(`${describeError(error).message}\n\n${usage}`);
  process.exitCode = 1;
});
