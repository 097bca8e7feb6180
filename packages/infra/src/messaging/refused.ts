import { redact } from "@switchgear/core";

/** The broker works, and said no: the caller lacks a right, or asked for what is not allowed. */
export class RefusedError extends Error {
  override readonly name = "RefusedError";
  /** The broker's reply code, such as 403. */
  readonly code: number;

  constructor(server: string, action: string, code: number, cause: Error) {
    super(redact(`${server} refused ${action}: ${cause.message}`), { cause });
    this.code = code;
  }
}
