import { library } from "../../bundling/library.js";
import { inlineDashboard } from "./src/dashboard/bundle.js";

export default library({
  entries: { index: "src/index.ts" },
  cli: "src/cli/main.ts",
  plugins: [inlineDashboard],
});
