import { library } from "../../bundling/library.js";

export default library({ entries: { index: "src/index.ts", testing: "src/testing.ts" } });
