/** What an error reply says about the server, and so what it should cost. */
type ServerState =
  /** A new connection may be served: the server's name may lead elsewhere, and it logs in anew. */
  | "lost"
  /** No command is served for now, and another connection would be told the same. */
  | "not serving"
  /** Reads are still served, and another connection would be told the same. */
  | "refusing writes";

/** A transaction, and a script before Redis 7, quote the reply that ended them. */
const QUOTATION = /^(EXECABORT Transaction discarded because of: |ERR Error running script .*?: -)/;

const STATES: readonly [RegExp, ServerState][] = [
  // A failover has made it a replica.
  [/^(READONLY|MASTERDOWN|REDIRECT) /, "lost"],
  [/^UNBLOCKED .*instance state changed|^ERR Can not run script .* on readonly replica/, "lost"],
  [/^NOAUTH /, "lost"],
  [/^(BUSY|LOADING|CLUSTERDOWN|TRYAGAIN) /, "not serving"],
  // It cannot save, is full, or has too few replicas.
  [/^(MISCONF|OOM|NOREPLICAS) /, "refusing writes"],
];

/**
 * Gives nothing for a reply that is about the command, such as `WRONGTYPE`, `NOPERM` or `MOVED`.
 * `WRONGPASS`, `DENIED` and a server's limit of clients are not listed, since they fail the dial.
 */
export function serverStateOf(error: unknown): ServerState | undefined {
  const { name, message } = Object(error) as Error;
  if (name !== "ReplyError") return undefined;
  const reply = message.replace(QUOTATION, "");
  return STATES.find(([pattern]) => pattern.test(reply))?.[1];
}
