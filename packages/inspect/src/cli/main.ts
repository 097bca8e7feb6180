#!/usr/bin/env node
import { Console } from "node:console";
import { run } from "./run.js";

// What a wiring file logs must not end up in JSON or a drawing.
globalThis.console = new Console(process.stderr);

void run(process.argv.slice(2)).then(({ code, text, stream }) => {
  // The reader may have gone, as `head` does.
  process[stream].on("error", () => process.exit(code));
  // Not left to exit by itself: the wiring file may have opened a socket or set a timer.
  process[stream].write(text, () => process.exit(code));
});
