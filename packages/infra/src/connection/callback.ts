/** A callback in Node's style, which the drivers take in place of returning a promise. */
export type Callback = (error: unknown, ...results: unknown[]) => void;

export function isCallback(value: unknown): value is Callback {
  return typeof value === "function";
}

/**
 * Returns `result`, unless there is a `callback` to give it to. The callback runs outside the
 * promise, so that what it throws is an uncaught exception, as it is with the driver.
 */
export function promiseOrCallback<T>(
  result: Promise<T>,
  callback: unknown,
  toArguments: (value: T) => unknown[] = (value) => [value],
): Promise<T> | undefined {
  if (!isCallback(callback)) return result;
  result.then(
    (value) => queueMicrotask(() => callback(null, ...toArguments(value))),
    (error: unknown) => queueMicrotask(() => callback(error)),
  );
  return undefined;
}
