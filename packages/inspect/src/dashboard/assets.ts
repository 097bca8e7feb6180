import { buildSync } from "esbuild";
import { bundleDashboard } from "./bundle.js";

// Runs only from source, as in tests. In a build, `inlineDashboard` puts the result in its place.
export const assets = bundleDashboard(buildSync);
