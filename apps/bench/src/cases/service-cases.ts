import { byHand } from "../libraries/by-hand.js";
import { containers } from "../libraries/libraries.js";
import type { WorkRunner } from "../libraries/library.js";
import { opossum } from "../libraries/opossum.js";
import { inferdi, tsyringe } from "../libraries/peers.js";
import { switchgear } from "../libraries/switchgear.js";
import { keyOf, needsScope, type Service } from "../service.js";
import type { Case, Yardstick } from "./case.js";
import { get } from "./container-cases.js";
import { requestGraph } from "./graphs.js";
import { building, inService, resolve, rotating, working } from "./loops.js";

const ownGet: Yardstick = { name: "plain `get`", libraries: [switchgear], benchmark: get };

const request: Case = {
  name: "request",
  title: "open a scope, supply the request, build 4 services, dispose the transaction",
  target: { against: { name: "peer with checks", libraries: [inferdi] }, atMost: 0.8 },
  // tsyringe disposes nothing that a factory made.
  libraries: containers.filter((library) => library !== tsyringe),
  services: requestGraph(),
  main(library) {
    const perRequest = this.services.filter(needsScope);
    const loop = building(perRequest, library, {
      before: `const request = new REQUEST();\n${library.openScope(perRequest)}`,
      from: "scope",
      after: `if (result.request !== request || disposables.open !== 1) wrongResult();
await ${library.closeScope(perRequest)};
if (disposables.open !== 0) wrongResult();`,
      fresh: ["scoped", "transient"],
    });
    return inService(this.services, library, loop);
  },
};

const hanging: Service = { name: "hanging", lifetime: "singleton", deps: [], delayMs: Infinity };

const outage: Case = {
  name: "outage",
  title: "`get` of built components while another key's constructor hangs",
  target: { against: ownGet, atMost: 3 },
  libraries: [switchgear],
  services: [...get.services, hanging],
  main(library) {
    const loop = rotating(get.services, {
      fetch: (key) => library.get("container", key),
      before: `await checkHanging(${resolve(library, keyOf(hanging))});`,
    });
    return inService(this.services, library, loop);
  },
};

const refGet: Case = {
  name: "ref-get",
  title: "`ref.get()`, rotating over 32 refs",
  target: { against: ownGet, atMost: 2 },
  libraries: [switchgear],
  services: get.services,
  main(library) {
    const loop = rotating(this.services, {
      handle: (key) => `container.ref(${key})`,
      fetch: (ref) => `${ref}.get()`,
    });
    return inService(this.services, library, loop);
  },
};

const client: Service = { name: "client", lifetime: "singleton", deps: [] };
const guardedClient: Service = { ...client, guarded: true };

const refUse: Case<WorkRunner> = {
  name: "ref-use",
  title: "`await ref.use(work)`",
  target: { against: { name: "a count of users", libraries: [byHand] }, atMost: 1.5 },
  libraries: [switchgear, byHand],
  services: [client],
  main: (library) => inService([client], library, working(client, library)),
};

const refCall: Case<WorkRunner> = {
  name: "ref-call",
  title: "`await ref.call(work)` under the default guard",
  target: { against: { name: "a breaker with a timeout", libraries: [opossum] }, atMost: 0.5 },
  libraries: [switchgear, opossum],
  services: [guardedClient],
  main: (library) => inService([guardedClient], library, working(guardedClient, library)),
};

/** What a running service does all day. */
export const serviceCases: readonly Case[] = [request, outage, refGet, refUse, refCall];
