/**
 * Lists `roots` and all that `before` leads to, each node after the ones it leads to. It uses no
 * recursion, so a graph can be any depth. `onCycle` gets each cycle met, first node repeated last.
 */
export function inOrder<T>(
  roots: Iterable<T>,
  before: (node: T) => readonly T[],
  onCycle?: (cycle: T[]) => void,
): T[] {
  const ordered: T[] = [];
  const finished = new Map<T, boolean>();
  const trail: { node: T; rest: Iterator<T> }[] = [];
  const visit = (node: T) => {
    const state = finished.get(node);
    if (state === undefined) {
      finished.set(node, false);
      trail.push({ node, rest: before(node).values() });
    } else if (!state && onCycle !== undefined) {
      const from = trail.findLastIndex((step) => step.node === node);
      onCycle([...trail.slice(from).map((step) => step.node), node]);
    }
  };

  for (const root of roots) {
    visit(root);
    for (let step = trail.at(-1); step !== undefined; step = trail.at(-1)) {
      const next = step.rest.next();
      if (next.done !== true) {
        visit(next.value);
        continue;
      }
      trail.pop();
      finished.set(step.node, true);
      ordered.push(step.node);
    }
  }
  return ordered;
}
