import {
  checkOptions,
  defineModule,
  SwitchgearError,
  type Context,
  type KeyLike,
  type Module,
  type Policy,
} from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { invalid } from "../arguments.js";
import { Connections } from "./connections.js";
import { Exchange } from "./exchange.js";
import { Replicas } from "./replicas.js";
import { ServiceRequest, type HttpRequestInit } from "./request.js";
import { readSettings, type HttpServiceSettings, type Service } from "./settings.js";

/** Another service, wherever its replicas are. */
export interface HttpService {
  /**
   * Like `fetch`, for a path of the service, as a guarded call. A status never rejects. It rejects
   * as `fetch` does, or with the guard's `TIMEOUT`, `CIRCUIT_OPEN` or `OVERLOADED`.
   *
   * @remarks
   * - A network error is a `TypeError`. A path that is a URL, names a host or climbs out of the
   *   service's path is `INVALID_ARGUMENT`.
   * - When the retries run out, the caller gets what the last attempt got. `fetch` itself repeats
   *   any request that is answered 421.
   * - An attempt ends with the answer's headers. For a body that is quiet for long, give the
   *   request a larger `timeoutMs`.
   * - A redirect to another origin takes none of the settings' `headers`, and of the request's own
   *   only `Accept…`, `Content-…`, `If-…`, `Range`, `Cache-Control` and `User-Agent`. What happens
   *   there is not held against the service.
   */
  readonly fetch: (path: string, init?: HttpRequestInit) => Promise<Response>;
}

/** Options of {@link httpServiceModule}. */
export interface HttpServiceModuleOptions {
  key: KeyLike<HttpService>;
  /**
   * A key whose value is the settings. Refreshing it moves the client. Requests under way get the
   * old `timeoutMs` to finish, and new ones on the old client are `CLOSED`.
   */
  settings: KeyLike<HttpServiceSettings>;
  /**
   * Default `resilient({ calls: true })`, whatever the container's default is. Its `isFailure` sees
   * a failing answer as an error with that `status`.
   */
  policy?: Policy | false | undefined;
  /** Default `false`: a service stays in traffic when another one fails. */
  critical?: boolean | undefined;
}

/**
 * Registers a client for another service, lazily. It finds the replicas, gives each request to a
 * good one, and retries on another where that is safe. It needs the `undici` package.
 */
export function httpServiceModule(options: HttpServiceModuleOptions): Module {
  checkOptions("httpServiceModule()", options ?? null, ["key", "settings", "policy", "critical"]);
  const { key, settings, policy = resilient({ calls: true }), critical = false } = options;
  if (!key || !settings) throw invalid("httpServiceModule() needs a key and a settings key.");
  const replicasOf = new WeakMap<HttpService, Replicas>();

  return defineModule(typeof key === "string" ? key : key.name, (registry) => {
    registry.registerLazy(key, {
      deps: [settings],
      policy,
      critical,
      async create(given, context) {
        const service = readSettings(context.key, given);
        if (service.timeoutMs !== undefined && !(policy && "guard" in policy)) {
          throw invalid(`${service.name}.timeoutMs needs a policy that has calls.`);
        }
        const connections = await Connections.open(service);
        context.defer(() => connections.close());
        const replicas = new Replicas(service, connections, context.notice);
        context.defer(() => replicas.close());
        // It builds even if this fails, or two services that call each other could never start.
        await replicas.lookUp();
        const client = clientOf(service, replicas, connections, context.call);
        replicasOf.set(client, replicas);
        return client;
      },
      describe: (client) => replicasOf.get(client)!.describe(),
    });
  });
}

function clientOf(
  service: Service,
  replicas: Replicas,
  connections: Connections,
  call: Context["call"],
): HttpService {
  return {
    async fetch(path, init = {}) {
      if (connections.closed) throw disposed(service.name);
      const request = new ServiceRequest(service, path, init);
      const exchange = new Exchange(service, replicas, connections, request);
      const { attempt, shouldRetry, isIsolated } = exchange;
      let outcome;
      try {
        outcome = await call(attempt, {
          signal: request.signal,
          timeoutMs: init.timeoutMs ?? undefined,
          defaultTimeoutMs: service.timeoutMs,
          shouldRetry,
          isIsolated,
        });
      } catch (error) {
        return exchange.lastAnswer(error);
      }
      if ("rejection" in outcome) throw outcome.rejection;
      return outcome;
    },
  };
}

function disposed(key: string): SwitchgearError {
  const message = `This client of "${key}" has been disposed. Resolve the key again, or hold a ref.`;
  return new SwitchgearError("CLOSED", message, { key });
}
