import { randomUUID } from "node:crypto";
import type { Database } from "@switchgear/infra";
import { isDuplicate, type Tables } from "../contracts/tables.js";
import { userCreatedEvent } from "../contracts/user-created.js";
import type { NewUser } from "./new-user.js";

export interface User extends NewUser {
  id: string;
  createdAt: string;
  welcome: { message: string; sentAt: string } | null;
}

export class Users {
  constructor(private readonly db: Database<Tables>) {}

  /** Stores the user and the event that announces it, or neither. `undefined`: the email is taken. */
  async create({ email, name }: NewUser): Promise<User | undefined> {
    const [id, now] = [randomUUID(), Date.now()];
    try {
      await this.db.transaction().execute(async (tx) => {
        await tx.insertInto("users").values({ id, email, name, created_at: now }).execute();
        await tx.insertInto("outbox").values(userCreatedEvent({ id, name })).execute();
      });
    } catch (error) {
      if (isDuplicate(error)) return undefined;
      throw error;
    }
    return { id, email, name, createdAt: iso(now), welcome: null };
  }

  async find(id: string): Promise<User | undefined> {
    const row = await this.db
      .selectFrom("users")
      .leftJoin("welcomes", "welcomes.user_id", "users.id")
      .select(["email", "name", "created_at", "message", "sent_at"])
      .where("id", "=", id)
      .executeTakeFirst();
    if (!row) return undefined;
    const { email, name, message } = row;
    const welcome = message === null ? null : { message, sentAt: iso(row.sent_at) };
    return { id, email, name, createdAt: iso(row.created_at), welcome };
  }
}

const iso = (epochMs: string | number | null) => new Date(Number(epochMs)).toISOString();
