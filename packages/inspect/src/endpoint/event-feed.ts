import type { Container, ContainerEvent } from "@switchgear/core";
import { remember } from "../analysis/noteworthy.js";

const MAX_CLIENTS = 32;
const MAX_BUFFERED_BYTES = 256 * 1024;
const HEARTBEAT_MS = 15_000;

/** What `/events` sends: the container's events, and a count of those a slow client missed. */
export type FeedEvent = ContainerEvent | { type: "dropped"; count: number; at: number };

interface Client {
  send(frame: string): void;
  end(): void;
}

/** Turns a container's events into streams of server-sent events, in bounded memory. */
export class EventFeed {
  readonly #container: Container;
  readonly #clients = new Set<Client>();
  readonly #history: ContainerEvent[] = [];
  readonly #stopListening: () => void;
  #lastHealth = "";

  constructor(container: Container) {
    this.#container = container;
    this.#stopListening = container.on((event) => this.#hear(event), { routine: false });
  }

  /** The recent events and then the live ones, or `undefined` if there are too many clients. */
  open(signal: AbortSignal): ReadableStream<Uint8Array> | undefined {
    if (this.#clients.size >= MAX_CLIENTS) return undefined;
    const encoder = new TextEncoder();
    let output: ReadableStreamDefaultController<Uint8Array>;
    let dropped = 0;

    const hasRoom = () => dropped === 0 && (output.desiredSize ?? 0) > 0;
    const client: Client = {
      send(frame) {
        if (hasRoom()) output.enqueue(encoder.encode(frame));
        else if (frame.startsWith("data:")) dropped++;
      },
      end() {
        if (leave()) output.close();
      },
    };
    const heartbeat = setInterval(() => client.send(":\n\n"), HEARTBEAT_MS).unref();
    const onAbort = () => client.end();
    const leave = () => {
      clearInterval(heartbeat);
      signal.removeEventListener("abort", onAbort);
      return this.#clients.delete(client);
    };

    const stream = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (output = controller),
        pull() {
          const count = dropped;
          dropped = 0;
          if (count > 0) client.send(toFrame({ type: "dropped", count, at: Date.now() }));
        },
        cancel: () => void leave(),
      },
      new ByteLengthQueuingStrategy({ highWaterMark: MAX_BUFFERED_BYTES }),
    );
    this.#clients.add(client);
    signal.addEventListener("abort", onAbort);
    client.send("retry: 2000\n\n");
    for (const event of this.#history) {
      // Not written only to be dropped: one health event can list thousands of keys.
      if (hasRoom()) client.send(toFrame(event));
      else dropped++;
    }
    if (signal.aborted || this.#isClosing()) client.end();
    return stream;
  }

  stop(): void {
    this.#stopListening();
    for (const client of this.#clients) client.end();
  }

  #hear(heard: ContainerEvent): void {
    const event = this.#newsIn(heard);
    if (!event) return;
    const isKept = remember(this.#history, event);
    // A flood of these would fill a client's buffer, and so cost it the events of other keys.
    if (!isKept && event.type === "call:partition") return;
    if (this.#clients.size === 0) return;
    const frame = toFrame(event);
    for (const client of this.#clients) {
      client.send(frame);
      // An open stream would hold up the graceful stop of the server that it is mounted in.
      if (this.#isClosing()) client.end();
    }
  }

  /** Leaves out what happens on every probe, which would bury the rest. */
  #newsIn(event: ContainerEvent): ContainerEvent | undefined {
    if (event.type === "health") {
      const { status } = event.report;
      const components = event.report.components.filter(
        ({ status, openPartitions }) => status === "down" || openPartitions !== undefined,
      );
      const previous = this.#lastHealth;
      this.#lastHealth = JSON.stringify([status, components.map((one) => [one.key, one.status])]);
      return this.#lastHealth === previous
        ? undefined
        : { ...event, report: { status, components } };
    }
    return event;
  }

  #isClosing(): boolean {
    return this.#container.state === "closing" || this.#container.state === "closed";
  }
}

const toFrame = (event: FeedEvent) => `data: ${JSON.stringify(event)}\n\n`;
