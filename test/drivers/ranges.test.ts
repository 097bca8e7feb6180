import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import {
  findNewestServers,
  newestServers,
  startNewestServers,
} from "../../packages/testbed/src/index.js";
import { install, installNode, rangesOf } from "./install.js";
import { rerun } from "./rerun.js";

const folder = await realpath(await mkdtemp(join(tmpdir(), "switchgear-drivers-")));
afterAll(() => rm(folder, { recursive: true }));

const infra = {
  name: "infra",
  filters: ["src/cache/", "src/connection/", "src/database/", "src/messaging/"],
  // These reach no driver.
  without: ["src/connection/settings.test.ts", "src/messaging/consumer.test.ts"],
};
const http = { name: "http", filters: ["src/client/", "src/discovery/"], without: [] };

// The client joins the `fetch` of Node to the pools of undici, and each has two kinds of handler:
// undici 6 and Node up to 24 have only the old kind, and undici 8 and Node 26 only the new.
const runs = [
  { ...infra, end: "oldest" },
  // `pnpm test` has recent drivers on the usual servers, so one run can be new on both sides.
  { ...infra, end: "newest", onNewestServers: true },
  { ...http, end: "oldest" },
  { ...http, end: "oldest", major: 26 },
  { ...http, end: "newest", major: 24 },
  { ...http, end: "newest", major: 26 },
];

for (const { name, filters, without, end, major, onNewestServers } of runs) {
  const title =
    `${name} passes on its ${end} drivers` +
    (onNewestServers ? " and servers" : "") +
    (major ? `, on Node ${major}` : "");

  it(title, async ({ annotate, skip }) => {
    const ranges = await rangesOf(`packages/${name}`);
    const drivers = await Promise.all(ranges.map((range) => install(folder, range, end)));
    const node = major ? await installNode(folder, major) : process.execPath;
    const paths = filters.map((filter) => `packages/${name}/${filter}`);
    const args = [...paths, ...without.map((file) => `--exclude=packages/${name}/${file}`)];
    // Without the newest servers the drivers are still tried, and the test ends as skipped.
    const newest = onNewestServers ? findNewestServers() : undefined;
    await using servers = newest && !newest.missing ? await startNewestServers() : undefined;
    if (servers) args.push("test/drivers/servers");

    const { files, tests } = await rerun({ node, drivers, args, servers: servers?.env, folder });
    const passed = tests.filter(({ status }) => status === "passed").map(({ title }) => title);
    const versions = drivers.map(({ name, version }) => `${name} ${version}`);
    const serverVersions = servers ? newestServers.map(({ version }) => version) : [];
    const all = [...versions, ...serverVersions].join(", ");
    await annotate(`${passed.length} tests passed on ${all}.`);
    for (const version of serverVersions) expect(passed).toContain(`shares ${version}`);
    for (const version of versions) expect(passed).toContain(`loads ${version} and no other`);
    for (const path of paths) expect(files).toContainEqual(expect.stringContaining(path));

    if (newest?.missing) skip(newest.title);
    const skipped = tests.filter(({ status }) => status !== "passed");
    const reasons = new Set(skipped.map(({ ancestorTitles, title }) => ancestorTitles[0] ?? title));
    skip(skipped.length > 0, `${skipped.length} tests were skipped: ${[...reasons].join("; ")}`);
  });
}
