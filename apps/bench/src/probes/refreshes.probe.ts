import assert from "node:assert/strict";
import { createContainer, key } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { heapGrowth } from "../harness/heap.js";
import { quick, report } from "../harness/time.js";

const Config = key<object>("config");
const Database = key<{ serial: number }>("database");
const Users = key<{ serial: number }>("users");

let built = 0;
let disposed = 0;
const container = createContainer()
  .registerSingleton(Config, {})
  .registerLazy(Database, {
    deps: [Config],
    create: () => Promise.resolve({ serial: ++built }),
    dispose: () => disposed++,
    policy: resilient(),
  })
  .registerLazy(Users, { deps: [Database], create: ({ serial }) => ({ serial }) });
await container.resolve(Users);

report(
  await heapGrowth(quick ? 100 : 10_000, async () => {
    const before = built;
    await container.refresh(Database);
    assert.equal(container.get(Users).serial, before + 1);
  }),
);
await container.close();
assert.equal(disposed, built);
