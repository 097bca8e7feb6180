import type { HttpClient } from "../libraries/library.js";
import { switchgear } from "../libraries/switchgear.js";
import { undici } from "../libraries/undici.js";
import type { Case } from "./case.js";
import { inService } from "./loops.js";

export const httpClient: Case<HttpClient> = {
  name: "http-client",
  title: "GET a small JSON document from a healthy service of three replicas",
  target: { against: { name: "the bare client", libraries: [undici] }, atMost: 1 / 0.9 },
  libraries: [switchgear, undici],
  services: [],
  throughput: true,
  imports: `import { httpServiceModule } from "@switchgear/http";
import { startReplicas, timeCalls } from "../harness/index.js";`,
  main: (library) =>
    inService(
      [],
      library,
      `const { urls, stop } = await startReplicas();
const headers = { "x-team": "shop" };
${library.prepareClient}
await timeCalls(async (serial) => {
  const path = "/invoices/" + serial;
  const { url, team } = await (await ${library.fetch}).json();
  if (url !== path || team !== "shop") wrongResult();
});
stop();`,
    ),
};
