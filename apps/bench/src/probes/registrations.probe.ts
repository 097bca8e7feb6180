import assert from "node:assert/strict";
import { createContainer, key } from "@switchgear/core";
import { liveHeap } from "../harness/heap.js";
import { elapsedMs, quick, report } from "../harness/time.js";
import { median } from "../median.js";

interface Branch {
  depth: number;
}

const count = Number(process.argv[2]) / (quick ? 100 : 1);

/** Registers, validates and builds a binary tree, keys included, and then closes it. */
async function run(weigh: () => Promise<number> | number) {
  const heapBefore = await weigh();
  const container = createContainer();
  let disposed = 0;
  const dispose = () => disposed++;
  const create = (parent: Branch) => ({ depth: parent.depth + 1 });

  const buildMs = await elapsedMs(() => {
    const keys = Array.from({ length: count }, (_, index) => key<Branch>(`branch${index}`));
    keys.forEach((each, index) => {
      if (index === 0) container.registerLazy(each, { create: () => ({ depth: 0 }), dispose });
      else container.registerLazy(each, { deps: [keys[(index - 1) >> 1]!], create, dispose });
    });
    container.validate();
    keys.forEach((each, index) => {
      assert.equal(container.get(each).depth, 31 - Math.clz32(index + 1));
    });
  });
  const bytes = (await weigh()) - heapBefore;
  const closeMs = await elapsedMs(() => container.close({ timeoutMs: 120_000 }));
  assert.equal(disposed, count);
  return { buildMs, closeMs, bytes };
}

// Each size does the same work in all, so that the small ones are as warm as the large.
const runs = [];
while (runs.length < (quick ? 1 : 300_000 / count)) runs.push(await run(() => 0));

report({
  count,
  buildMs: median(runs.map(({ buildMs }) => buildMs)),
  closeMs: median(runs.map(({ closeMs }) => closeMs)),
  bytes: (await run(liveHeap)).bytes,
});
