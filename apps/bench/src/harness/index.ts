export { checkPair, checkWiring, wrongResult } from "./check.js";
export { timeLoop, timeRuns } from "./time.js";
