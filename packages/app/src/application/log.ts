import {
  describeError,
  printable,
  printableMessage,
  redact,
  SwitchgearError,
  type Container,
  type KeyLike,
} from "@switchgear/core";

/** Where an application says what it does. pino, winston and `console` all fit. */
export interface AppLogger {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

export type LoggerOption = AppLogger | KeyLike<AppLogger>;

/** Each part of a message is redacted by itself, so a secret with no clear end hides no later part. */
export type Log = (level: keyof AppLogger, ...parts: string[]) => void;

export const isLogger = (option: LoggerOption | undefined): option is AppLogger =>
  typeof option === "object" && "info" in option;

/**
 * Logs, redacted and safe for a terminal, to the logger or the key's current instance. Without
 * either, to standard error.
 */
export function logTo(option: LoggerOption | undefined, container?: Container): Log {
  return (level, ...parts) => {
    const message = printableMessage({ message: parts.map(redact).join("") });
    const fallBack = () => console.error(message);
    try {
      const logger = isLogger(option) ? option : option && container?.peek(option);
      // An asynchronous logger that rejects would be a crash, which it would be asked to log.
      if (logger) return void Promise.resolve(logger[level](message)).catch(fallBack);
    } catch {
      // A broken or closed logger must not cost the message, or stop a shutdown.
    }
    fallBack();
  };
}

/** A failure without its stack or secrets. Our own are kept whole: they list every problem. */
export const messageOf = (error: unknown): string =>
  error instanceof SwitchgearError
    ? printableMessage(error)
    : printable(describeError(error).message);
