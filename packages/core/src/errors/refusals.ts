import { SwitchgearError } from "./switchgear-error.js";

export function closedError(key?: string): SwitchgearError {
  const message = "The container is closed or closing. Use it before close(), or make a new one.";
  return new SwitchgearError("CLOSED", message, { key });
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
