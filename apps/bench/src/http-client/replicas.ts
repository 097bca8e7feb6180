// Three replicas of a service. Sends their URLs to its parent, and ends with it.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const urls = [1, 2, 3].map(async () => {
  const server = createServer(({ url, headers }, response) => {
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify({ url, team: headers["x-team"] }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
process.on("disconnect", () => process.exit()).send!(await Promise.all(urls));
