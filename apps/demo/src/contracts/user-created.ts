import { randomUUID } from "node:crypto";
import type { Route } from "@switchgear/infra";
import { z } from "zod";

/** The event that the API writes, the worker relays and the notifier consumes. */
export const UserCreated = z.object({ id: z.uuid(), name: z.string() });
export type UserCreated = z.infer<typeof UserCreated>;

export const welcomeRoute = { topic: "user.created", queue: "welcome" } satisfies Route;

/** The event as a row of the outbox, due now. */
export function userCreatedEvent({ id, name }: UserCreated) {
  const payload = JSON.stringify({ id, name });
  return { id: randomUUID(), topic: welcomeRoute.topic, payload, due_at: Date.now() };
}
