function scaled(value: number, units: string[]): string {
  const power = Math.floor(Math.log10(Math.abs(value)) / 3);
  const step = Math.max(0, Math.min(power, units.length - 1));
  return `${Number((value / 1000 ** step).toPrecision(3))} ${units[step]}`;
}

export const duration = (nanoseconds: number) => scaled(nanoseconds, ["ns", "µs", "ms", "s"]);
export const milliseconds = (ms: number) => duration(ms * 1e6);
export const bytes = (count: number) => scaled(count, ["B", "kB", "MB"]);
export const whole = (count: number) => count.toLocaleString("en-US");
export const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
