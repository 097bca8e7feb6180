import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig, type Plugin } from "vitest/config";
import { base } from "../../vitest.base.js";
import { installedDrivers } from "./installed.js";

const drivers = installedDrivers();

/** The testbed and Drizzle keep the workspace's drivers. */
const useInstalledDrivers: Plugin = {
  name: "use-installed-drivers",
  enforce: "pre",
  resolveId(id, importer = "") {
    const driver = drivers.find(({ name }) => id.split("/")[0] === name);
    if (!driver || !/\/packages\/(infra|http)\/(src|test)\//.test(importer)) return undefined;
    return this.resolve(id, join(driver.folder, "package.json"));
  },
};

// Runs the repository's own tests again, on other versions of the drivers.
export default mergeConfig(
  base,
  defineConfig({
    root: fileURLToPath(new URL("../..", import.meta.url)),
    plugins: [useInstalledDrivers],
    test: { maxWorkers: "100%" },
  }),
);
