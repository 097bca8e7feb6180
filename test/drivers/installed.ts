/** One version of a driver, in the `node_modules` of a folder of its own. */
export interface Installed {
  name: string;
  version: string;
  folder: string;
}

/** The variable in which a rerun is told of its drivers. */
export const DRIVERS_VARIABLE = "TEST_DRIVERS";

export function installedDrivers(): Installed[] {
  return JSON.parse(process.env[DRIVERS_VARIABLE] ?? "[]") as Installed[];
}
