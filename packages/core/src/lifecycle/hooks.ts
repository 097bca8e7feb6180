import { describeError } from "../errors/error-info.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { emit } from "../introspection/emit.js";
import type { Instance } from "../model/instance.js";
import { lineage } from "../model/scope.js";
import type { HookContext } from "../registry/spec.js";
import { outside } from "../resolution/ambient.js";
import { isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";

export type Hook = (context: HookContext) => unknown;

/** The hook that the spec gives or, with `lifecycle: true`, the instance's own method. */
export function hookOf(
  instance: Instance,
  name: "health" | "start" | "stop" | "run",
): Hook | undefined {
  if (instance.proxy) return undefined;
  const { raw } = instance;
  const { options } = instance.registration.recipe;
  const declared = options[name];
  if (declared !== undefined) return (context) => declared(raw, context);
  const method = options.lifecycle && (raw as Record<string, unknown> | null | undefined)?.[name];
  return typeof method === "function"
    ? (context) => (method as Hook).call(raw, context)
    : undefined;
}

/** Waits for a user's promise in a way that a deadline can end. Giving up rejects. */
export function awaitStep(
  instance: Instance,
  name: string,
  work: PromiseLike<unknown>,
  onGiveUp?: (reason: unknown) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const end =
      <T>(settle: (outcome: T) => void) =>
      (outcome: T) => {
        if (instance.step === step) instance.step = undefined;
        settle(outcome);
      };
    const giveUp = end((reason: unknown) => {
      onGiveUp?.(reason);
      reject(reason);
    });
    const step = (instance.step = { name, giveUp });
    Promise.resolve(work).then(
      end(() => resolve()),
      end(reject),
    );
  });
}

/** Runs one step of taking an instance down. A failure is reported, and stops nothing else. */
export function runTeardown(
  instance: Instance,
  name: string,
  work: () => unknown,
  controller?: AbortController,
): Later {
  let abandoned = false;
  const failed = (thrown: unknown): undefined => {
    // The deadline reports what it gives up on.
    if (!abandoned) reportFailure(instance, name, thrown);
  };
  try {
    const result = outside(work);
    if (!isThenable(result)) return undefined;
    return awaitStep(instance, name, result, (reason) => {
      abandoned = true;
      controller?.abort(reason);
    }).catch(failed);
  } catch (thrown) {
    return failed(thrown);
  }
}

/** Tells the listeners, and every `close()` in progress around the instance. */
export function reportFailure(
  instance: Instance,
  hook: string,
  thrown: unknown,
  listed?: SwitchgearError,
): void {
  const key = instance.registration.name;
  const error = describeError(thrown);
  emit(instance.scope, { type: "hook:failure", key, hook, error });
  listed ??= new SwitchgearError(
    "CLOSE_FAILED",
    `The ${hook} of "${key}" failed: ${error.message}`,
    {
      key,
      cause: thrown,
    },
  );
  for (const scope of lineage(instance.scope)) {
    if (scope.state === "closing" && scope.phase !== "open") (scope.failures ??= []).push(listed);
  }
}
