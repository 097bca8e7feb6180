import type { Route } from "./messaging.js";
import type { Turns } from "./turns.js";

/** What a driver provides. Its names are checked and prefixed, and its messages are bytes. */
export interface Broker {
  /** Why the broker takes no publishes, for as long as it says so. */
  readonly blocked?: Error | undefined;
  declare(route: Route): Promise<void>;
  /** With `lastCopy`, the driver spares no round trip to learn whether the broker kept the message. */
  publish(topic: string, body: Buffer, options?: { lastCopy: boolean }): Promise<void>;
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
  /** Missing if the protocol wants messages acknowledged in order. */
  readonly passing?: Passing;
}

/** The ways to let later messages pass one that cannot be finished yet. */
export interface Passing {
  /** The handler's calls for this message before it was requeued. */
  readonly earlierAttempts: number;
  /** Keeps the handler to its `prefetch`, since more messages than that can be unacknowledged. */
  readonly calls: Turns;
  /** Shared by the retries of the messages that are set aside. */
  readonly retries: Turns;
  /** Keeps the message unacknowledged, outside the prefetch. Returns whether there was room. */
  setAside(): boolean;
  /** Puts a copy at the back of the queue. Resolves to whether the broker has confirmed it. */
  requeue(attempts: number): Promise<boolean>;
}

/** The interval of a protocol's own heartbeat, which finds a silent connection while it is idle. */
export function heartbeatSeconds(timeoutMs: number): number {
  return Math.min(Math.ceil(timeoutMs / 1_000), 60);
}
