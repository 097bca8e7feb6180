/** Whether something that tests need is there. */
export interface Availability {
  /** Whether tests that need it must be skipped: `describe.skipIf(found.missing)(found.title)`. */
  readonly missing: boolean;
  /** Its name and, if it is missing, why its tests are skipped. */
  readonly title: string;
}

/** Says on stderr why tests are skipped or, when `CI` is `true`, throws. */
export function reportMissing(name: string, reason: string, options?: ErrorOptions): Availability {
  if (process.env.CI === "true") throw new Error(`CI needs ${name}: ${reason}.`, options);
  const title = `${name} (skipped: ${reason})`;
  process.stderr.write(`${title}\n`);
  return { missing: true, title };
}
