/** Whether `promise` is fulfilled within `ms`. */
export function fulfilledWithin(ms: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const settle = (fulfilled: boolean) => () => {
      clearTimeout(timer);
      resolve(fulfilled);
    };
    promise.then(settle(true), settle(false));
  });
}
