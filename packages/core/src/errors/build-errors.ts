import { describeError } from "./error-info.js";
import { SwitchgearError } from "./switchgear-error.js";

export function closedError(key?: string): SwitchgearError {
  const message = "The container is closed or closing. Use it before close(), or make a new one.";
  return new SwitchgearError("CLOSED", message, { key });
}

export function notReady(key: string): SwitchgearError {
  const message = `"${key}" is built asynchronously and is not ready. Use resolve(), and await it.`;
  return new SwitchgearError("NOT_READY", message, { key });
}

export function retiredMeanwhile(key: string): SwitchgearError {
  const message = `"${key}" was retired before it could be used. Ask for it again.`;
  return new SwitchgearError("NOT_READY", message, { key });
}

/** The longest chain of builds. It fits the call stack whichever way each asks for the next. */
export const MAX_DEPTH = 500;

export function tooDeep(key: string): SwitchgearError {
  const message = `the chain of dependencies is deeper than ${MAX_DEPTH}. Flatten it.`;
  return new SwitchgearError("LIMIT_EXCEEDED", message, { key });
}

/** Whoever waits for a key asks again when it is retired under them, but only this many times. */
export const MAX_ROUNDS = 10;

/** `path` runs from the key that is asked for again to the one that asks. */
export function cycleError(path: readonly string[]): SwitchgearError {
  const message =
    "it depends on itself. Move the shared part out, or take one side by ref() and use that " +
    "only after the constructor and the start hook.";
  return new SwitchgearError("CYCLE", message, { path });
}

interface Keyed {
  readonly name: string;
  readonly mode: string;
  readonly shared: boolean;
}

export function captiveError(keeper: Keyed, taken: Keyed, path = [taken.name]): SwitchgearError {
  const { name: key, mode, shared } = taken;
  const message =
    `"${keeper.name}" is ${keeper.mode} and would outlive the ${shared ? "scope's" : mode} ` +
    `"${key}". Make "${keeper.name}" scoped, or have it use a ref() to "${key}" under runInScope().`;
  return new SwitchgearError("CAPTIVE", message, { path });
}

/** `suspect` is the user's code that threw, such as "its constructor". */
export function constructionFailed(suspect: string, cause: unknown): SwitchgearError {
  const message = `${suspect} threw: ${describeError(cause).message}`;
  return new SwitchgearError("CONSTRUCTION_FAILED", message, { cause });
}
