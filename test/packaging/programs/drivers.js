// Has each installed driver dial a server that hangs up.
import { once } from "node:events";
import { createServer } from "node:net";
import { createContainer } from "switchgear";
import { databaseModule, isUnavailable, messagingModule, redisModule } from "switchgear/infra";

let dials = 0;
const server = createServer((socket) => (dials++, socket.destroy())).listen(0, "127.0.0.1");
await once(server, "listening");

for (const [scheme, section] of [
  ["postgres", "database"],
  ["mysql", "database"],
  ["mqtt", "messaging"],
  ["redis", "redis"],
]) {
  dials = 0;
  const url = `${scheme}://user@127.0.0.1:${server.address().port}`;
  const noRetry = { policy: false };
  const { error } = await createContainer()
    .load(databaseModule(noRetry), messagingModule(noRetry), redisModule(noRetry))
    .registerSingleton("config", { [section]: { url } })
    .tryResolve(section);
  console.log(scheme, dials > 0 && isUnavailable(error) ? "dialled" : error);
}
server.close();
