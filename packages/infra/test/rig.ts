import { Socket } from "node:net";
import { createContainer, type Module } from "@switchgear/core";
import { startProxy } from "@switchgear/testbed";
import { onTestFinished, vi } from "vitest";

/** A container with one module and its `config`, closed when the test ends. */
export function containerOf(module: Module, config: unknown) {
  const container = createContainer({ modules: [module] }).registerSingleton("config", config);
  onTestFinished(() => container.close());
  return container;
}

/** A fault proxy, closed when the test ends. */
export async function proxyTo(url: string) {
  const proxy = await startProxy(url);
  onTestFinished(() => proxy.close());
  return proxy;
}

/**
 * Counts the sockets that this process has dialled to `port` and not destroyed. A proxy cannot tell
 * a destroyed socket from one that has said goodbye and waits for an answer.
 */
export function watchSockets(port: number) {
  const connect = vi.spyOn(Socket.prototype, "connect");
  onTestFinished(() => connect.mockRestore());
  return () =>
    (connect.mock.contexts as Socket[]).filter(
      (socket) => !socket.destroyed && socket.remotePort === port,
    ).length;
}

/** Adds to a URL that may have parameters already, as a MySQL server's does. */
export function withParameters(url: string, parameters: string): string {
  return `${url}${url.includes("?") ? "&" : "?"}${parameters}`;
}

/** Waits until `check` stops throwing. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 15_000, interval: 5 });
}

/** What `promise` rejects with. */
export function failureOf(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => Promise.reject(new Error("Expected a failure.")),
    (error: unknown) => error,
  );
}

/** Closes an own server when the test ends. */
export async function ownedByTest<T extends { close(): Promise<void> }>(starting: Promise<T>) {
  const server = await starting;
  onTestFinished(() => server.close());
  return server;
}
