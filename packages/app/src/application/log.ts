import {
  describeError,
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

export type Log = (level: keyof AppLogger, message: string) => void;

export const isLogger = (option: LoggerOption | undefined): option is AppLogger =>
  typeof option === "object" && "info" in option;

/** Logs, redacted, to the logger or the key's current instance. Without either, to standard error. */
export function logTo(option: LoggerOption | undefined, container?: Container): Log {
  return (level, text) => {
    const message = redact(text);
    try {
      const logger = isLogger(option) ? option : option && container?.peek(option);
      if (logger) return logger[level](message);
    } catch {
      // A broken or closed logger must not cost the message, or stop a shutdown.
    }
    console.error(message);
  };
}

/** A failure without its stack or secrets. Our own are kept whole: they list every problem. */
export const messageOf = (error: unknown): string =>
  error instanceof SwitchgearError ? error.message : describeError(error).message;
