import assert from "node:assert/strict";
import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { wrongResult } from "../harness/check.js";
import { nanosecondsPerTurn, report } from "../harness/time.js";

if (process.argv[2] === "started") {
  // A constructor that uses the container after an `await` is what needs asynchronous context.
  const container = createContainer({ policy: resilient() });
  container.registerLazy("database", () => Promise.resolve({}));
  container.registerEager("users", async () => {
    await Promise.resolve();
    return { database: await container.resolve("database") };
  });
  await container.start();
  const users = container.registrations().find(({ key }) => key === "users");
  assert.deepEqual(users?.dependencies, ["database"]);
}

const nanoseconds = await nanosecondsPerTurn(async (count) => {
  for (let i = 0; i < count; i++) if ((await Promise.resolve(i)) !== i) wrongResult();
});
report({ nanoseconds });
