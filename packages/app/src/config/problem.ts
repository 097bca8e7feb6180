import { SwitchgearError } from "@switchgear/core";

/** One thing wrong with the configuration. No part of it holds a setting's value. */
export interface Problem {
  /** A file and line, a variable, or `defaults`. */
  readonly source?: string | undefined;
  readonly path?: readonly string[] | undefined;
  readonly message: string;
  readonly cause?: unknown;
}

/** Ends the reading of one source, which makes no sense beyond this point. */
export class UnreadableError extends Error {
  constructor(
    readonly source: string,
    message: string,
  ) {
    super(message);
  }
}

/** One error whose message lists the problems, and whose `errors` holds each. */
export function configError(problems: readonly Problem[]): SwitchgearError {
  const errors = problems.map(toError);
  const lines = errors.map((error) => `  ${error.message}`);
  const count = errors.length === 1 ? "a problem" : `${errors.length} problems`;
  const message = [`The configuration has ${count}:`, ...lines].join("\n");
  return new SwitchgearError("VALIDATION_FAILED", message, { errors });
}

function toError({ source, path, message, cause }: Problem): SwitchgearError {
  // Escaped, because a name comes from a file and must not start a line of its own in a log.
  const setting = path?.length ? JSON.stringify(path.join(".")).slice(1, -1) : undefined;
  // Never `password: …`, which redaction would take for a secret and its value.
  const where = setting ? `${setting} (${source ?? "not set"})` : (source ?? "all settings");
  return new SwitchgearError("INVALID_ARGUMENT", `${where}: ${message}`, {
    ...(setting !== undefined && { key: setting }),
    ...(cause !== undefined && { cause }),
  });
}
