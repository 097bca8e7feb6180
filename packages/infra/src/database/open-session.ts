import { nameOf, type Address } from "../connection/addresses.js";
import type { Connection } from "../connection/connection.js";
import type { Link } from "../connection/link.js";
import { reasonOf, SilenceError, UnavailableError } from "../connection/unavailable.js";
import { describe } from "./description.js";
import type { Driver } from "./driver.js";
import type { History } from "./history.js";
import { Session } from "./session.js";
import type { Target } from "./target.js";

const UNTRUSTED = /self.signed certificate|unable to (verify the first|get local issuer) cert/;

/** How many logins in a row a server may accept and then drop, before it counts as unable to serve. */
const maxDroppedLogins = 3;

/** A session died just after its login: it was killed, or it reached a pooler that has no server. */
class DroppedLoginError extends UnavailableError {}

/** What one pool's parts share. */
export interface PoolContext {
  readonly link: Link;
  readonly driver: Driver;
  readonly history: History;
  readonly target: Target;
  /** The most sessions that this pool, those that it replaces, and their cancels may have. */
  readonly maxSessions: number;
  /** Whether the key expects its server to refuse writes. */
  readonly forReading: boolean;
}

/** Tries the URL's hosts in order, within one deadline, for a server of the kind that it asks for. */
export async function findServer(
  context: PoolContext,
): Promise<{ address: Address; session: Session }> {
  const { link, target, history } = context;
  const { timeoutMs } = link.endpoint;
  const addresses = history.inOrderOfTrying(link.endpoint.addresses);
  const deadline = performance.now() + timeoutMs;
  const attempts = addresses.map((address) => ({ address, lastResort: addresses.length === 1 }));
  const failures: { address: Address; cause: unknown }[] = [];

  for (let attempt; (attempt = attempts.shift());) {
    const { address, lastResort } = attempt;
    // Equal shares of what is left, so that a silent host leaves time for the others.
    const shares = attempts.length + (target.prefersStandby && !lastResort ? 2 : 1);
    const shareMs = Math.ceil((deadline - performance.now()) / shares);
    try {
      const session = await openSession(context, address, { timeoutMs: Math.max(shareMs, 1) });
      const { description } = session;
      const accepted = target.accepts(description);
      const secondBest = target.prefersStandby && !description.standby && !lastResort;
      if (accepted && !secondBest) return { address, session };
      void session.connection.close();
      if (accepted) attempts.push({ address, lastResort: true });
      else failures.push({ address, cause: `it is not ${target.name} (target_session_attrs)` });
    } catch (error) {
      if (addresses.length === 1 || link.signal.aborted) throw error;
      failures.push({ address, cause: error });
    }
  }
  const reasons = failures.map(({ address, cause }) => `${nameOf(address)}: ${reasonOf(cause)}`);
  const causes = new AggregateError(failures.map(({ cause }) => cause));
  throw new UnavailableError(link.server, causes, reasons.join("; "));
}

/** Opens a further session for a pool at `address`, in that host's share of the deadline. */
export async function openAnother(context: PoolContext, address: Address): Promise<Session> {
  const { addresses, timeoutMs } = context.link.endpoint;
  const limits = {
    timeoutMs: Math.ceil(timeoutMs / addresses.length),
    // One place stays free, for cancelling a statement.
    maxSessions: context.maxSessions - 1,
  };
  const deadline = performance.now() + limits.timeoutMs;
  for (let dropped = 0; ;) {
    try {
      return await openSession(context, address, limits);
    } catch (error) {
      if (error instanceof SilenceError) context.history.noteSilent(address, timeoutMs);
      const worthAnother =
        wasTerminated(error) ||
        (error instanceof DroppedLoginError && ++dropped < maxDroppedLogins);
      if (!worthAnother || context.link.signal.aborted || performance.now() > deadline) throw error;
    }
  }
}

/** Whether PostgreSQL ended a login on purpose. If it is shutting down, it refuses the next one. */
function wasTerminated(error: unknown): boolean {
  return (error as { cause?: { code?: unknown } }).cause?.code === "57P01";
}

/** Logs in at `address`, and ends what earlier sessions of the key have left on that server. */
async function openSession(
  context: PoolContext,
  address: Address,
  { timeoutMs = context.link.endpoint.timeoutMs, maxSessions = context.maxSessions },
): Promise<Session> {
  const { link, driver, history, forReading } = context;
  let reserved = false;
  let loggedIn = false;
  const logInAgain = (side: Connection) =>
    history.reserve(side, context.maxSessions).then(() => driver.open(side, address));
  const dial = async (connection: Connection) => {
    await history.reserve(connection, maxSessions);
    reserved = true;
    const client = await driver.open(connection, address);
    loggedIn = true;
    const description = await describe(driver, client.query);
    // Behind a pooler, the server's session goes on to serve other clients.
    if (description.session?.id === client.id) {
      connection.signal.addEventListener("abort", () =>
        history.noteEnded(description, context.maxSessions),
      );
      const ended = history.takeEnded(description.server);
      // A user who may not do this can still work.
      if (ended.length > 0) await client.terminate(ended).catch(() => undefined);
    }
    return new Session({ link, driver, connection, client, description, forReading, logInAgain });
  };

  try {
    return await link.connect(dial, { timeoutMs, replaceable: true });
  } catch (error) {
    const { cause } = error as Error;
    if (!reserved && !link.signal.aborted) {
      const full = `earlier instances of this key still hold ${maxSessions} sessions, twice poolSize`;
      throw new UnavailableError(link.server, full);
    }
    if (error instanceof SilenceError) throw error;
    if (loggedIn) throw new DroppedLoginError(link.server, cause);
    if (!UNTRUSTED.test(reasonOf(cause))) throw error;
    throw new UnavailableError(link.server, cause, `${reasonOf(cause)}. ${driver.trustAdvice}.`);
  }
}
