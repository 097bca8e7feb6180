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

/** Whether `test` holds for `error`. A throw is a no: the caller learns more from `error` itself. */
export function holds(test: (error: unknown) => boolean, error: unknown): boolean {
  try {
    return test(error) === true;
  } catch {
    return false;
  }
}

/** The wait that an error, or the first of its causes to have one, asks for. */
export function retryAfterOf(error: unknown): number | undefined {
  const asks = (link: unknown) => {
    const { retryAfterMs } = link as { retryAfterMs?: unknown };
    return typeof retryAfterMs === "number" && retryAfterMs > 0;
  };
  const asking = withCauses(error).find((link) => holds(asks, link));
  return (asking as { retryAfterMs: number } | undefined)?.retryAfterMs;
}
