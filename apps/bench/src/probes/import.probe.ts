import assert from "node:assert/strict";
import { report } from "../harness/time.js";

const start = performance.now();
const { createContainer } = await import("@switchgear/core");
const importMs = performance.now() - start;

assert.equal(createContainer().registerSingleton("answer", 42).get("answer"), 42);
report({ importMs });
