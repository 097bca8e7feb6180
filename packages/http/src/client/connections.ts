import type { Dispatcher, Pool } from "undici";
import { invalid } from "../arguments.js";
import { dispatchingFetch, type Fetch } from "./dispatching-fetch.js";
import { withNewMethods, withOldMethods } from "./handler-methods.js";
import type { Service } from "./settings.js";

type Undici = Pick<typeof import("undici"), "Pool" | "getGlobalDispatcher" | "fetch" | "FormData">;

const DEFAULT_TIMEOUT_MS = 10_000;

/** A pool of connections for each replica of one service. */
export class Connections {
  readonly fetch: Fetch;
  readonly #pools = new Map<string, Pool>();
  /** Pools that take no more requests, and are finishing those that they have. */
  readonly #draining = new Set<Pool>();
  readonly #timeoutMs: number;
  readonly #fit: (handler: Dispatcher.DispatchHandler) => Dispatcher.DispatchHandler;
  #closed = false;

  private constructor(
    private readonly undici: Undici,
    private readonly service: Service,
  ) {
    this.fetch = dispatchingFetch(undici);
    this.#timeoutMs = service.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    // undici 8, which brought this class, calls only a handler's newer methods.
    this.#fit = "Dispatcher1Wrapper" in undici ? withNewMethods : withOldMethods;
  }

  static async open(service: Service): Promise<Connections> {
    // The `catch` is on the import itself: that is how a bundler knows that it may be absent.
    const undici = process.versions.bun
      ? // Under the package's bare name, Bun gives a stub of its own.
        import("undici/index.js").catch(explainMissing)
      : import("undici").catch(explainMissing);
    return new Connections(await undici, service);
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** Uses the connections of the rest of the process, for a redirect away from the service. */
  dispatchElsewhere(request: Dispatcher.DispatchOptions, handler: Dispatcher.DispatchHandler) {
    return this.undici.getGlobalDispatcher().dispatch(request, this.#fit(handler));
  }

  dispatch(
    origin: string,
    request: Dispatcher.DispatchOptions,
    handler: Dispatcher.DispatchHandler,
  ) {
    const pool = this.#pools.get(origin) ?? this.#connect(origin);
    const accepted = pool.dispatch(request, this.#fit(handler));
    // It is the retry of a request that began before the closing.
    if (this.#closed) void this.close();
    return accepted;
  }

  /** Ends the connections to a replica, each when it has no request. Later requests make new ones. */
  release(origin: string): Promise<void> | undefined {
    const pool = this.#pools.get(origin);
    if (!pool) return undefined;
    this.#pools.delete(origin);
    this.#draining.add(pool);
    const isIdle = pool.stats.size === 0;
    const forget = () => void this.#draining.delete(pool);
    const ended = pool.close().then(forget, forget);
    return isIdle ? ended : undefined;
  }

  keepOnly(origins: ReadonlySet<string>): void {
    for (const origin of this.#pools.keys()) if (!origins.has(origin)) void this.release(origin);
  }

  /** Gives requests one more deadline, but waits for none: a body that nobody reads never ends. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#pools.keys()].flatMap((origin) => this.release(origin) ?? []));
    const busy = [...this.#draining];
    const cut = () => busy.forEach((pool) => void pool.destroy());
    if (busy.length > 0) setTimeout(cut, this.#timeoutMs).unref();
  }

  #connect(origin: string): Pool {
    const pool = new this.undici.Pool(origin, {
      // The guard has the deadline for the headers, which may be longer than undici's.
      headersTimeout: 0,
      bodyTimeout: this.#timeoutMs,
      // The default until undici 8. A request that is given up must take its connection with it.
      allowH2: false,
      connect: {
        secureContext: this.service.secureContext,
        // An address that has gone silent must leave time to try another.
        timeout: Math.ceil(this.#timeoutMs / 3),
      },
    });
    this.#pools.set(origin, pool);
    return pool;
  }
}

function explainMissing(error: unknown): never {
  const code = (error as { code?: unknown } | null)?.code;
  if (code !== "ERR_MODULE_NOT_FOUND" && code !== "MODULE_NOT_FOUND") throw error;
  // undici 7 runs on every Node that this package does. The latest needs Node 22.19.
  throw invalid('Calling a service needs the "undici" package. Install it: npm install undici@7');
}
