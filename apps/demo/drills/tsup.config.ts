import { defineConfig } from "tsup";
import { bundle } from "../tsup.config.js";

export default defineConfig({ ...bundle, entry: ["drills/host.ts", "drills/soak.ts"] });
