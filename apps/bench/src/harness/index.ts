export { checkPair, checkWiring, wrongResult } from "./check.js";
export { checkHanging, hang } from "./hang.js";
export { timeRequests } from "./requests.js";
export { timeLoop, timeRuns } from "./time.js";
