import { createContainer } from "switchgear";
import { databaseModule, messagingModule, redisModule } from "switchgear/infra";

for (const [scheme, section] of [
  ["postgres", "database"],
  ["mysql", "database"],
  ["amqp", "messaging"],
  ["mqtt", "messaging"],
  ["redis", "redis"],
]) {
  const { error } = await createContainer()
    .load(databaseModule(), messagingModule(), redisModule())
    .registerSingleton("config", { [section]: { url: `${scheme}://127.0.0.1:1` } })
    .tryResolve(section);
  console.log(error.code, error.message.split("\n")[0]);
}
