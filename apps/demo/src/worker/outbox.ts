import type { Database } from "@switchgear/infra";
import type { Selectable } from "kysely";
import type { Tables } from "../contracts/tables.js";

export type OutboxEvent = Selectable<Tables["outbox"]>;

/**
 * The events to send, shared by any number of workers. A claim only puts an event's due time off,
 * so no lock outlives a statement, and the events of a worker that dies come due again.
 */
export class Outbox {
  constructor(private readonly db: Database<Tables>) {}

  due(limit: number): Promise<OutboxEvent[]> {
    const due = this.db.selectFrom("outbox").selectAll().where("due_at", "<=", Date.now());
    return due.orderBy("due_at").limit(limit).execute();
  }

  /** Moves the event's due time, and returns `undefined` if another worker has moved it first. */
  async reschedule(event: OutboxEvent, dueAt: number): Promise<OutboxEvent | undefined> {
    const { numUpdatedRows } = await this.db
      .updateTable("outbox")
      .set({ due_at: dueAt })
      .where("id", "=", event.id)
      .where("due_at", "=", event.due_at)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0 ? { ...event, due_at: dueAt } : undefined;
  }

  async remove({ id }: OutboxEvent): Promise<void> {
    await this.db.deleteFrom("outbox").where("id", "=", id).execute();
  }
}
