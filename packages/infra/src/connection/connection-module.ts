import {
  checkOptions,
  defineModule,
  type Dependency,
  type Key,
  type KeyLike,
  type Module,
  type Policy,
} from "@switchgear/core";
import { isUnavailable, resilient } from "@switchgear/resilience";
import { invalid } from "../arguments.js";
import { standardKeys, type InfraConfig } from "../keys.js";
import { sparingIsolated } from "./isolation.js";
import { Link } from "./link.js";
import { readEndpoint, type ConnectionSettings } from "./settings.js";

/** Options of `databaseModule`, `messagingModule` and `redisModule`. */
export interface ConnectionModuleOptions<T, Settings> {
  /** The key to register, such as `keys.database.named("replica")`. Default: the standard key. */
  key?: KeyLike<T> | undefined;
  /**
   * A key whose value is the settings. Refreshing it moves the connection and nothing else.
   * Default: the section of `config` that is named like the standard key.
   */
  settings?: KeyLike<Settings> | undefined;
  /**
   * Paces attempts to connect and, if it has `calls`, guards each use. The default gives an attempt
   * 15 s and puts only a circuit on calls, whatever the container's default is.
   *
   * @remarks
   * - While the call circuit is open, calls reject at once as `UNAVAILABLE`, and transactions that
   *   have begun can finish.
   * - Health checks do not pass through the guard. Nor do `Messaging.declare` and `subscribe`.
   * - Calls that fail because their connection was cut are not counted.
   * - At the guard's deadline, a database caller leaves the pool's queue, or has its statement
   *   cancelled and can then only roll back.
   */
  policy?: Policy | false | undefined;
  /**
   * Whether a failed health check makes the container `down`. Default `true`; Redis `false`. A
   * failed build or an open call circuit makes it only `degraded`.
   */
  critical?: boolean | undefined;
}

/** A connected client and the round trip that shows that it still works. */
export interface Connected<T> {
  client: T;
  ping: () => Promise<unknown>;
}

interface Kind<T, Settings> {
  section: Exclude<keyof InfraConfig, "logger">;
  schemes: readonly string[];
  /** The settings that it has besides the shared ones. */
  settings: readonly string[];
  /** Whether its URL may name several hosts, or a Unix socket. */
  hostLists?: boolean;
  /** Whether some of its failures, such as one session's death, must be kept from the circuit. */
  isolatesFailures?: boolean;
  critical: boolean;
  /** `registration` is the same object for every instance of one key in one container. */
  connect(link: Link, settings: Settings, registration: object): Promise<Connected<T>>;
}

/** A connection has deadlines of its own, whose errors name the server, and a pool its own queue. */
const defaultPolicy = () =>
  resilient({
    timeoutMs: 15_000,
    calls: { timeoutMs: false, concurrency: false },
  });

/** A module with one lazy key, whose instances each hold one {@link Link} to a server. */
export function connectionModule<T extends object, Settings extends ConnectionSettings>(
  kind: Kind<T, Settings>,
  options: ConnectionModuleOptions<T, Settings>,
): Module {
  const { section } = kind;
  checkOptions(`${section}Module()`, options, ["key", "settings", "policy", "critical"]);
  const keys = standardKeys();
  const {
    key = keys[section] as Key<T>,
    policy = defaultPolicy(),
    critical = kind.critical,
  } = options;
  const source: Dependency = options.settings ?? keys.config;
  const pings = new WeakMap<T, Connected<T>["ping"]>();

  return defineModule(section, (registry) => {
    const registration = {};
    registry.registerLazy(key, {
      deps: [source],
      policy: policy && countingOnlyUnavailability(policy, kind.isolatesFailures),
      critical,
      async create(value, context) {
        const settings = (options.settings ? value : sectionOf(value, section)) as Settings;
        const link = new Link(readEndpoint(section, settings, kind), context);
        const { client, ping } = await kind.connect(link, settings, registration);
        pings.set(client, ping);
        return client;
      },
      health: (client) => pings.get(client)?.(),
      // The link has deferred its own closing, which also covers a build that fails halfway.
      dispose: false,
    });
  });
}

/** A duplicate key is an answer, whatever the policy and however the call is made. */
function countingOnlyUnavailability(policy: Policy, isolatesFailures = false): Policy {
  const guard = policy.guard?.bind(policy);
  if (!guard) return policy;
  return {
    attach: (host) => policy.attach(host),
    guard(host) {
      const made = guard(host, isUnavailable);
      return isolatesFailures ? sparingIsolated(made) : made;
    },
    coversStart: policy.coversStart,
    uses: policy.uses,
  };
}

function sectionOf(config: unknown, section: keyof InfraConfig): unknown {
  const settings = (config as InfraConfig | undefined)?.[section];
  if (settings) return settings;
  throw invalid(
    `"config" has no "${section}" section. Add { ${section}: { url } } to it, or give ` +
      `${section}Module a settings key.`,
  );
}
