import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";

const starter = `# The demo applies changes to these sections as you save. A broken edit changes nothing.
# apps/demo/README.md lists every setting.

database:
  # Without a url, PostgreSQL is embedded and keeps its data beside this file.
  # url: postgres://demo:demo@127.0.0.1:5432/demo

messaging:
  # Without a url, an MQTT broker is embedded.
  # url: amqp://demo:demo@127.0.0.1:5672

redis:
  # Without a url, nothing is cached.
  # url: redis://127.0.0.1:6379

mailer:
  # Without a url, three replicas are embedded.
  # url: [http://127.0.0.1:4001, http://127.0.0.1:4002]

logger:
  level: info
`;

/** Writes a configuration file to start from, unless there is one. It may come to hold passwords. */
export async function writeStarterFile(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, starter, { flag: "wx", mode: 0o600 }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    },
  );
}
