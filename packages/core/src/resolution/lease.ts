import type { WaitOptions } from "../contract/call-options.js";
import type { Lease } from "../contract/handles.js";
import { checkFunction } from "../errors/arguments.js";
import type { Need } from "../keys/need.js";
import { Owner } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Scope } from "../model/scope.js";
import { endLease, noteFailedWork } from "../teardown/leases.js";
import { readyToUse, request } from "./request.js";

/** Leases an instance that needs no waiting for, if there is one. */
export function leaseNow(scope: Scope, need: Need): Instance | undefined {
  const instance = readyToUse(scope, need);
  if (instance !== undefined) instance.leases++;
  return instance;
}

export function lease(scope: Scope, need: Need, options?: WaitOptions): Promise<Instance> {
  return request(scope, need, options, Owner.Lease, (instance) => instance);
}

export function acquire(scope: Scope, need: Need, options?: WaitOptions): Promise<Lease<unknown>> {
  return request(scope, need, options, Owner.Lease, (instance) => {
    let released = false;
    const release = async () => {
      if (released) return;
      released = true;
      await endLease(instance);
    };
    return { value: instance.value, release, [Symbol.asyncDispose]: release };
  });
}

export async function use<R>(
  scope: Scope,
  need: Need,
  work: (value: unknown) => R | PromiseLike<R>,
  options?: WaitOptions,
): Promise<R> {
  checkFunction("The work given to use()", work);
  const atOnce = options === undefined ? leaseNow(scope, need) : undefined;
  const instance = atOnce ?? (await lease(scope, need, options));
  try {
    return await work(instance.value);
  } catch (error) {
    noteFailedWork(instance, error);
    throw error;
  } finally {
    const disposal = endLease(instance);
    if (disposal !== undefined) await disposal;
  }
}
