import { Refusals } from "../refusals.js";

/**
 * What a publisher has learnt of its broker at the price of a connection. It outlives the instance,
 * so that the price is paid once.
 */
export interface Experience {
  /** The topics whose messages were unconfirmed when the connection ended. One may be forbidden. */
  readonly interrupted: Refusals;
  /** Whether a second connection throws out the first, as with `use_username_as_clientid`. */
  singleConnection: boolean;
}

const byRegistration = new WeakMap<object, Map<string, Experience>>();

export function experienceOf(registration: object, server: string): Experience {
  const servers = byRegistration.get(registration) ?? new Map<string, Experience>();
  const experience = servers.get(server) ?? {
    interrupted: new Refusals(),
    singleConnection: false,
  };
  byRegistration.set(registration, servers.set(server, experience));
  return experience;
}
