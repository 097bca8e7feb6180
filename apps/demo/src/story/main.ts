import { describeError } from "@switchgear/core";
import { startProxy } from "@switchgear/testbed/proxy";
import { startBroker } from "../embedded/broker.js";
import { startPostgres } from "../embedded/postgres.js";
import { startFaultyMailer } from "./faulty-mailer.js";
import { paint } from "./stage.js";
import { tellStory } from "./story.js";

console.log(`${paint("bold", "Switchgear")}: a users service lives through three outages.`);
console.log(
  paint("dim", "Starting PostgreSQL, an MQTT broker and three mailers, all of which we can break…"),
);

const servers = await Promise.all([startPostgres(), startBroker()]);
try {
  await using database = await startProxy(servers[0].url);
  await using broker = await startProxy(servers[1].url);
  await using mailer = await startFaultyMailer();
  await tellStory({ database, broker, mailer });
  console.log(`\n${paint(["bold", "green"], "Three outages, no restart, nothing lost.")}`);
  console.log(`Run it yourself, with the live dashboard: npx -y pnpm@10.34.9 start\n`);
} catch (error) {
  console.error(`\n${paint("red", "The story stopped.")} ${describeError(error).message}`);
  process.exitCode = 1;
} finally {
  await Promise.all(servers.map((server) => server.close()));
}
