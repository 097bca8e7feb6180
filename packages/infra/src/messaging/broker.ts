import type { Route } from "./messaging.js";

/** What a driver provides. Its names are checked and prefixed, and its messages are bytes. */
export interface Broker {
  /** Why the broker takes no publishes, for as long as it says so. */
  readonly blocked?: Error | undefined;
  declare(route: Route): Promise<void>;
  publish(topic: string, body: Buffer): Promise<void>;
  /** Declares the route and consumes its queue. Resolves to the way to leave it. */
  consume(route: Route, prefetch: number, receive: Receiver): Promise<() => Promise<void>>;
  ping(): Promise<unknown>;
}

/** Takes a message, and never rejects. One that it does not `acknowledge` is delivered again. */
export type Receiver = (delivery: Delivery) => Promise<void>;

export interface Delivery {
  readonly topic: string;
  readonly body: Buffer;
  /** Aborts when the broker has taken the message back, to deliver it again. */
  readonly signal: AbortSignal;
  readonly acknowledge: () => void;
  /** Lets later messages pass while this one stays unacknowledged, if the protocol allows that. */
  readonly setAside?: () => void;
}

/** The interval of a protocol's own heartbeat, which finds a silent connection while it is idle. */
export function heartbeatSeconds(timeoutMs: number): number {
  return Math.min(Math.ceil(timeoutMs / 1_000), 60);
}
