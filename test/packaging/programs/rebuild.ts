import { createContainer, key } from "switchgear";
import { resilient } from "switchgear/resilience";

let dials = 0;
async function connect() {
  if (++dials < 3) throw new Error("connection refused");
  return { name: `connection ${dials}`, close: () => console.log("closed") };
}

const Database = key<{ name: string }>("database");
const Users = key<{ greet(): string }>("users");

const container = createContainer()
  .registerLazy(Database, { create: connect, policy: resilient() })
  .registerLazy(Users, {
    deps: [Database],
    create: (db) => ({ greet: () => `hello over ${db.name}` }),
  });

console.log((await container.resolve(Users)).greet());
await container.invalidate(Database);
console.log((await container.resolve(Users)).greet());
await container.close();
