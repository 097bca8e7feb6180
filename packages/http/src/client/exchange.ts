import { describeError, type CallContext } from "@switchgear/core";
import { isUnavailable } from "@switchgear/resilience";
import { invalid } from "../arguments.js";
import type { Turn, Verdict } from "../balancing/balancer.js";
import type { Replica } from "../balancing/replica.js";
import type { Connections } from "./connections.js";
import type { Replicas } from "./replicas.js";
import type { ServiceRequest } from "./request.js";
import { Route } from "./route.js";
import type { Service } from "./settings.js";
import { isFailure, StatusError } from "./status-error.js";

/** undici refuses these before it writes anything, whichever replica they are for. */
const BAD_REQUEST: readonly unknown[] = [
  "UND_ERR_INVALID_ARG",
  "UND_ERR_NOT_SUPPORTED",
  "UND_ERR_REQ_CONTENT_LENGTH_MISMATCH",
];

/** The answer, or an error for the caller that is no failure of the service and so passes the guard by. */
export type Outcome = Response | { readonly rejection: unknown };

/** One request to a service, through all its attempts. */
export class Exchange {
  readonly #tried: Replica[] = [];
  #route: Route | undefined;
  /** The latest attempt's answer, if it was a failure. The caller gets it unless another follows. */
  #failedAnswer: Response | undefined;
  /** Whether the guard holds the latest attempt against the service, although its caller may have ended it. */
  #blamed = false;

  constructor(
    private readonly service: Service,
    private readonly replicas: Replicas,
    private readonly connections: Connections,
    private readonly request: ServiceRequest,
  ) {}

  /** Rejects with a failure of the service. */
  readonly attempt = (context: CallContext): Promise<Outcome> => {
    this.#discardAnswer();
    this.#route = undefined;
    this.#blamed = false;
    if (this.replicas.count > 0) return this.#send(context);
    return this.replicas
      .findAny()
      .then(() => (context.signal.throwIfAborted(), this.#send(context)));
  };

  readonly shouldRetry = (): boolean =>
    this.#route?.progress !== "sent" || this.request.isRepeatable();

  /** The guard asks this of each failure that it would count. */
  readonly isIsolated = (error: unknown): boolean => {
    if (isUnavailable(error) && this.request.upload?.wasSlow) return true;
    this.#blamed = true;
    // Fast failures would otherwise open the circuit before the sound replicas have answered.
    return this.replicas.balancer.hasSoundReplica(this.#tried);
  };

  /** Ends an exchange whose last attempt failed. As with `fetch`, a status never rejects. */
  lastAnswer(error: unknown): Response {
    if (error instanceof StatusError && this.#failedAnswer) return this.#failedAnswer;
    this.#discardAnswer();
    throw error;
  }

  async #send(context: CallContext): Promise<Outcome> {
    const { service, request, replicas, connections } = this;
    const turn = replicas.balancer.begin(this.#tried);
    this.#tried.push(turn.replica);
    const { origin, base } = turn.replica.address;
    const route = new Route(connections, service.bases[base]!, origin, request);
    this.#route = route;
    let response: Response;
    try {
      response = await this.#fetch(route, base, context);
    } catch (error) {
      return this.#failed(turn, route, error);
    }
    if (route.leftService || !isFailure(response)) return this.#end(turn, "succeeded", response);
    this.#failedAnswer = response;
    const error = new StatusError(service.name, response);
    throw this.#end(turn, { error }, error);
  }

  /** `fetch` has the caller's signal, which must go on to cover the body. The attempt's end is the route's. */
  #fetch(route: Route, base: number, context: CallContext): Promise<Response> {
    return new Promise((resolve, reject) => {
      context.onAbort((reason) => {
        route.abort(reason as Error);
        // `fetch` would not reject until it had a connection.
        reject(reason);
      });
      this.request
        .send(this.connections.fetch, this.service.bases[base]!, route)
        .then(resolve, reject);
    });
  }

  #failed(turn: Turn, route: Route, error: unknown): Outcome {
    const { request } = this;
    // `fetch` itself says only "fetch failed".
    const { cause = error } = Object(error) as { cause?: unknown };
    const { code } = Object(cause) as { code?: unknown };
    if (request.aborted) throw this.#end(turn, this.#blamed ? { error } : "inconclusive", error);
    if (request.upload?.failed) return this.#end(turn, "inconclusive", { rejection: error });
    dropHeaderValues(cause);
    if (route.leftService) return this.#end(turn, "succeeded", { rejection: error });
    if (route.aborted)
      throw this.#end(turn, request.upload?.wasSlow ? "inconclusive" : { error }, error);
    if (route.progress === "unchecked" || BAD_REQUEST.includes(code)) {
      const problem = `The request to "${this.service.name}" cannot be sent`;
      throw this.#end(turn, "inconclusive", invalid(`${problem}: ${describeError(cause).message}`));
    }
    // The replica answered, with a redirect that `fetch` cannot follow.
    if (cause !== route.connectionError) {
      return this.#end(turn, "inconclusive", { rejection: error });
    }
    // It is going away. A request written to a connection that it then closes could not be retried.
    if (route.progress === "unsent") void this.connections.release(turn.replica.address.origin);
    throw this.#end(turn, { error: cause }, withCauseInMessage(this.service.name, cause));
  }

  #end<T>(turn: Turn, verdict: Verdict, result: T): T {
    this.replicas.balancer.end(turn, verdict);
    return result;
  }

  /** A body that is neither read nor cancelled keeps its connection. */
  #discardAnswer(): void {
    this.#failedAnswer?.body?.cancel().catch(() => {});
    this.#failedAnswer = undefined;
  }
}

/** undici's parser attaches the bytes that it stopped at, and `URL` the location that it refused. */
function dropHeaderValues(error: unknown): void {
  for (const field of ["data", "input", "base"])
    Reflect.deleteProperty(Object(error) as object, field);
}

/** The `TypeError` of `fetch`, with a message that is of use in a log. */
function withCauseInMessage(service: string, cause: unknown): TypeError {
  return new TypeError(`fetch failed for "${service}": ${describeError(cause).message}`, { cause });
}
