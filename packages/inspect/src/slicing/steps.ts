import type { Steps } from "@switchgear/core";

/** Does all the steps with no pause. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** `items.map(transform)`, with a step for each item. */
export function* mapEach<Item, Result>(
  items: Iterable<Item>,
  transform: (item: Item, index: number) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(transform(item, results.length));
    yield;
  }
  return results;
}

/** `items.flatMap(transform)`, with a step for each item. */
export function* flatMapEach<Item, Result>(
  items: Iterable<Item>,
  transform: (item: Item) => Iterable<Result>,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    for (const result of transform(item)) results.push(result);
    yield;
  }
  return results;
}

/** The items in order, `size` at a time. */
export function* batchesOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size);
}
