/** An error and its causes, outermost first. It ends at a loop, and at what cannot be read. */
export function withCauses(error: unknown): object[] {
  const chain = new Set<object>();
  try {
    for (let next = error; typeof next === "object" && next !== null && !chain.has(next);) {
      const { cause } = next as { cause?: unknown };
      chain.add(next);
      next = cause;
    }
  } catch {
    // A strict proxy throws on a name that it does not know.
  }
  return [...chain];
}
