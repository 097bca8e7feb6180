import type { Command } from "ioredis";
import { invalid } from "../arguments.js";

/** Where each blocking command has its time-out, in seconds. */
const TIMEOUT_AT = new Map([
  ...["blpop", "brpop", "brpoplpush", "blmove", "bzpopmin", "bzpopmax"].map(
    (n) => [n, -1] as const,
  ),
  ...["blmpop", "bzmpop"].map((name) => [name, 0] as const),
]);
/** These wait for the connection's own writes to spread, so no other connection can send them. */
const WAITS_FOR_WRITES = /^wait(aof)?$/;
const CHANGES_CONNECTION = /^([ps]?subscribe|monitor|reset|select|p?sync)$/;

export const nameOf = (command: Command) => command.name.toLowerCase();

/** How long the server may hold a batch before it answers. Nothing blocks inside a transaction. */
export function blockingMs(batch: readonly Command[]): number {
  let total = 0;
  let inTransaction = false;
  for (const command of batch) {
    const name = nameOf(command);
    inTransaction = staysInTransaction(inTransaction, name);
    const ms = inTransaction ? undefined : timeoutMsOf(name, command.args);
    // The server refuses any other time-out at once.
    if (ms !== undefined && ms >= 0) total += ms || Infinity;
  }
  return total;
}

export function waitsForWrites(batch: readonly Command[]): boolean {
  return batch.some((command) => WAITS_FOR_WRITES.test(nameOf(command)));
}

/** Refuses a batch that would leave a connection unfit for the others who share it. */
export function checkShareable(batch: readonly Command[], database: number): void {
  let inTransaction = false;
  for (const command of batch) {
    const name = nameOf(command);
    const [first] = command.args;
    inTransaction = staysInTransaction(inTransaction, name);
    if (name === "select" && Number(first) === database) continue;
    const changesReplies =
      (name === "hello" && first !== undefined) ||
      (name === "client" && /^reply$/i.test(String(first)));
    if (CHANGES_CONNECTION.test(name) || changesReplies) {
      throw invalid(
        `${name.toUpperCase()} would change the connection for everybody who uses this client. ` +
          "Send it on client.duplicate().",
      );
    }
  }
}

/** Refuses a transaction in parts, of which the guard could let some through and not others. */
export function checkWhole(batch: readonly Command[]): void {
  if (!batch.map(nameOf).reduce(staysInTransaction, false)) return;
  throw invalid("MULTI must be sent together with its EXEC, as in client.multi().set(…).exec().");
}

function staysInTransaction(inTransaction: boolean, name: string): boolean {
  return name === "multi" || (inTransaction && name !== "exec" && name !== "discard");
}

function timeoutMsOf(name: string, args: readonly unknown[]): number | undefined {
  const index = TIMEOUT_AT.get(name);
  if (index !== undefined) return 1_000 * Number(args.at(index));
  if (WAITS_FOR_WRITES.test(name)) return Number(args.at(-1));
  if (name !== "xread" && name !== "xreadgroup") return undefined;
  // A group, a consumer or a stream may itself be named "block".
  for (let at = 0; at < args.length; at++) {
    const word = String(args[at]).toLowerCase();
    if (word === "block") return Number(args[at + 1]);
    if (word === "streams") break;
    if (word === "group") at += 2;
  }
  return undefined;
}
