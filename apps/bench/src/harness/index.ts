export { checkPair, checkWiring, wrongResult } from "./check.js";
export { checkHanging, hang } from "./hang.js";
export { timeLoop, timeRuns } from "./time.js";
