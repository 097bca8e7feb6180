import { callKey } from "../calls/call.js";
import type { Ref } from "../contract/handles.js";
import type { KeyNeed } from "../keys/key.js";
import { Owner } from "../model/instance.js";
import type { Scope } from "../model/scope.js";
import { use } from "../resolution/lease.js";
import { getKey, resolve, tryResolve } from "../resolution/request.js";

/** What it resolves is no dependency of whoever holds it, even inside a constructor. */
export function createRef(scope: Scope, key: KeyNeed): Ref<unknown> {
  return {
    resolve: (options) => resolve(scope, key, options, Owner.Caller),
    tryResolve: (options) => tryResolve(scope, key, options, Owner.Caller),
    get: () => getKey(scope, key, Owner.Caller),
    use: (work, options) => use(scope, key, work, options),
    call: (work, options) => callKey(scope, key, work, options) as Promise<never>,
  };
}
