import type { HookContext } from "../contract/spec.js";
import { AwaitChains } from "../timing/await-chain.js";
import type { Deferred } from "../timing/later.js";
import type { Instance } from "./instance.js";

export type Hook = (context: HookContext) => unknown;

/** The hook that the spec gives or, with `lifecycle: true`, the instance's own method. */
export function hookOf(
  instance: Instance,
  name: "health" | "start" | "stop" | "run",
): Hook | undefined {
  if (instance.forwards) return undefined;
  const { raw } = instance;
  const { options } = instance.registration.recipe;
  const declared = options[name];
  if (declared !== undefined) return (context) => declared(raw, context);
  const method = options.lifecycle && (raw as Record<string, unknown> | null | undefined)?.[name];
  return typeof method === "function"
    ? (context) => (method as Hook).call(raw, context)
    : undefined;
}

/**
 * The life of an instance that has `start`, `stop` or `run` hooks. Each state is entered before its
 * hook is called, since the hook may call the container.
 */
export type Activity =
  | { readonly state: "starting"; controller: AbortController; ended: Deferred }
  | { readonly state: "started"; run: Run | undefined }
  | { readonly state: "stopping"; run: Run | undefined; ended: Deferred }
  | { readonly state: "stopped" };

/** One call of a `run` hook. */
export interface Run {
  readonly controller: AbortController;
  readonly returned: Promise<void>;
  /** Resolves if the hook awaits a refresh, and so cannot return before that has ended. */
  awaitsRefresh: Deferred;
}

/** A user's promise that the container waits for: a constructor's, a hook's or a cleanup's. */
export interface Step {
  readonly instance: Instance;
  readonly name: string;
  /** Stops waiting for it. */
  readonly giveUp: (reason: unknown) => void;
  /** For a `run` hook, its call. */
  readonly run?: Run;
}

/** Lets a call find out that a step is waiting for it, before it waits for that step in turn. */
export const steps = /* @__PURE__ */ new AwaitChains<Step>();
