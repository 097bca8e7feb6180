// A caller in a process of its own. Each message from the parent names a method, and is answered
// with its result.
import { type Caller, type CallerSetup, createCaller } from "./caller.js";

process.on("disconnect", () => process.exit());
const caller = await createCaller(JSON.parse(process.argv[2]!) as CallerSetup);
process.on("message", ([method, seconds]: [keyof Caller, number]) => {
  void caller[method](seconds).then((result) => process.send?.(result ?? null));
});
process.send?.("ready");
