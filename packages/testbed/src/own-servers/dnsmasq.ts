import { Resolver } from "node:dns/promises";
import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { Workspace } from "./workspace.js";

export interface DnsRecords {
  /** The addresses of each name. */
  readonly hosts?: Readonly<Record<string, readonly string[]>>;
  /** The targets of each name, as `host:port`. */
  readonly srv?: Readonly<Record<string, readonly string[]>>;
}

export interface OwnDns extends OwnServer {
  /** `127.0.0.1:port`, as a resolver takes it. */
  readonly address: string;
  /** Restarts the server with these records in place of those that it had. */
  serve(records: DnsRecords): Promise<void>;
}

/** Starts dnsmasq, which answers from its records alone and forwards no query. */
export function startDns(initial: DnsRecords = {}): Promise<OwnDns> {
  return Workspace.create("dnsmasq", async (workspace) => {
    const port = await freePort();
    const address = `127.0.0.1:${port}`;
    const resolver = new Resolver({ timeout: 200, tries: 1 });
    resolver.setServers([address]);
    let records = initial;
    const server = await startServer(workspace, {
      url: `dns://${address}`,
      command: () => [
        "dnsmasq",
        ...["--no-daemon", "--no-resolv", "--no-hosts", "--conf-file=/dev/null"],
        ...["--bind-interfaces", "--listen-address=127.0.0.1", `--port=${port}`],
        "--host-record=probe.test,127.0.0.1",
        ...flags("--host-record", records.hosts, (ip) => ip),
        ...flags("--srv-host", records.srv, (target) => target.replace(":", ",")),
      ],
      probe: () => resolver.resolve4("probe.test"),
    });
    return { ...server, address, serve: (next) => ((records = next), server.restart()) };
  });
}

function flags(flag: string, records: DnsRecords["hosts"], format: (value: string) => string) {
  return Object.entries(records ?? {}).flatMap(([name, values]) =>
    values.map((value) => `${flag}=${name},${format(value)}`),
  );
}
