import { redact } from "@switchgear/core";
import { UnavailableError } from "../connection/unavailable.js";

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

/** The broker works, and cannot take this one message for now, as when its queue is full. */
export class DeclinedError extends UnavailableError {}

/** RabbitMQ's ACCESS_REFUSED, and MQTT's "not authorized". */
const forbiddenCodes = [403, 135];

/** Whether the broker refused for want of a right, which a smaller message would not change. */
export function isForbidden({ code }: RefusedError): boolean {
  return forbiddenCodes.includes(code);
}
