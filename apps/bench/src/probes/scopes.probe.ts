import assert from "node:assert/strict";
import { createContainer, key } from "@switchgear/core";
import { heapGrowth } from "../harness/heap.js";
import { quick, report } from "../harness/time.js";

const Pool = key<{ open: number }>("pool");
const Session = key<{ pool: { open: number } }>("session");

const container = createContainer()
  .registerLazy(Pool, () => ({ open: 0 }))
  .registerScoped(Session, {
    deps: [Pool],
    create: (pool) => {
      pool.open++;
      return { pool };
    },
    dispose: ({ pool }) => pool.open--,
  });

report(
  await heapGrowth(quick ? 1_000 : 1_000_000, async () => {
    const scope = container.createScope();
    assert.equal(scope.get(Session).pool.open, 1);
    await scope.close();
  }),
);
assert.equal(container.get(Pool).open, 0);
