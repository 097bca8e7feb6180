import { SwitchgearError } from "@switchgear/core";

/** What a command found. A command that could not do its work throws instead. */
export interface Outcome {
  /** 0: all is well. 1: the wiring or a service has a problem. 2: the command could not run. */
  code: 0 | 1 | 2;
  /** Printed with `--json`. */
  data: unknown;
  text: string;
}

export class UsageError extends SwitchgearError {
  constructor(message: string) {
    super("INVALID_ARGUMENT", `${message} See switchgear --help.`);
  }
}
