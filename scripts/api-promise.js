// Holds the API reports to the shapes of the latest release, or with --release records them as that.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gainsSince, shapesOf } from "./api-shapes.js";
import { packages } from "./packages.js";

const record = join(import.meta.dirname, "released-shapes.json");
const reports = Object.fromEntries(
  packages.flatMap(({ folder }) =>
    readdirSync(join(folder, "api")).map((file) => [
      file.replace(".api.md", ""),
      readFileSync(join(folder, "api", file), "utf8"),
    ]),
  ),
);

const gains = gainsSince(JSON.parse(readFileSync(record, "utf8")), reports);
if (gains.length > 0) {
  const advice = "That breaks users' fakes and switches. Add an optional member, or a new type.";
  console.error([...gains, advice].join("\n"));
  process.exitCode = 1;
} else if (process.argv.includes("--release")) {
  // A line for each type.
  const json = JSON.stringify(shapesOf(reports)).replace(/("[^"]+":\[)/g, "\n$1");
  writeFileSync(record, `${json}\n`);
}
