import { closedError } from "../errors/build-errors.js";
import {
  ambientScope,
  currentTask,
  following,
  holdStorage,
  releaseStorage,
} from "../model/frames.js";
import { Scope } from "../model/scope.js";
import { blameLoss } from "../teardown/cut-short.js";
import { ignore } from "../timing/later.js";
import { close } from "./close.js";

export function openScope(parent: Scope): Scope {
  if (!parent.usable) throw closedError();
  return new Scope(parent.hierarchy, parent, currentTask());
}

/** Makes a new scope the ambient one for all that `work` awaits, and then closes it. */
export async function runInScope<A>(scope: Scope, work: (argument: A) => unknown, argument: A) {
  scope.outerScope = ambientScope();
  holdStorage();
  let result: unknown;
  try {
    result = await following({ kind: "scope", scope }, work, argument);
  } catch (error) {
    const thrown = blameLoss(scope, error);
    scope.workFailure ??= { error };
    // The work's failure is the one to throw; listeners have heard of any in closing.
    await close(scope).catch(ignore);
    throw thrown;
  } finally {
    releaseStorage();
  }
  await close(scope);
  return result;
}
