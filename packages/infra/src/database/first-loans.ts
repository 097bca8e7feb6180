import type { EventEmitter } from "node:events";
import type { Client, Lent } from "./driver.js";

/**
 * Emits the event with which a driver's pool lets a program set up each new connection. The module
 * has connected before anybody could listen, so it comes with a session's first loan after that.
 */
export function announcingFirstLoans(pool: EventEmitter, event: string) {
  const announced = new WeakSet<Client>();
  return (lent: Lent, connection: object): void => {
    try {
      if (!announced.has(lent.client) && pool.emit(event, connection)) announced.add(lent.client);
      pool.emit("acquire", connection);
    } catch (error) {
      lent.release({ discard: true });
      throw error;
    }
  };
}
