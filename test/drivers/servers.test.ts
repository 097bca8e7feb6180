import { expect, it } from "vitest";
import {
  findServer,
  newestServers,
  serverVersion,
  startRedis,
} from "../../packages/testbed/src/index.js";

// This runs beside the infra tests, and finds its servers as they do.
for (const { name, version } of newestServers)
  it(`shares ${version}`, async () => {
    expect(await serverVersion((await findServer(name)).url)).toMatch(`${version}.`);
  });

it("starts own servers from the same binaries", async () => {
  await using own = await startRedis();
  expect(await serverVersion(own.url)).toBe(await serverVersion((await findServer("redis")).url));
});
