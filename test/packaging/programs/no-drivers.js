import { createContainer } from "switchgear";
import { httpServiceModule } from "switchgear/http";
import { databaseModule, messagingModule, redisModule } from "switchgear/infra";

for (const [scheme, section] of [
  ["postgres", "database"],
  ["mysql", "database"],
  ["amqp", "messaging"],
  ["mqtt", "messaging"],
  ["redis", "redis"],
  ["http", "billing"],
]) {
  const { error } = await createContainer()
    .load(databaseModule(), messagingModule(), redisModule())
    .load(httpServiceModule({ key: "billing", settings: "billing_settings" }))
    .registerSingleton("billing_settings", { url: "http://127.0.0.1:1" })
    .registerSingleton("config", { [section]: { url: `${scheme}://127.0.0.1:1` } })
    .tryResolve(section);
  console.log(error.code, error.message.split("\n")[0]);
}
