import type { Ref } from "@switchgear/core";
import { z } from "zod";
import type { AddRoutes } from "../contracts/keys.js";
import { NewUser } from "./new-user.js";
import type { UserCache } from "./user-cache.js";
import type { Users } from "./users.js";

/** The routes hold refs, so an outage replaces what is behind them and leaves the listener alone. */
export function userRoutes(users: Ref<Users>, cache: Ref<UserCache>): AddRoutes {
  return (server) => {
    server.post("/users", async (request, reply) => {
      const body = NewUser.safeParse(request.body);
      if (!body.success) {
        const problems = body.error.issues.map(
          ({ path, message }) => `${path.join(".") || "body"}: ${message}`,
        );
        return reply.code(400).send({ error: problems.join("; ") });
      }
      // The lease keeps this request's connection open through a reload or a shutdown.
      const user = await users.use((users) => users.create(body.data));
      if (!user) return reply.code(409).send({ error: "That email is already registered." });
      return reply.code(201).header("location", `/users/${user.id}`).send(user);
    });

    server.get<{ Params: { id: string } }>("/users/:id", async (request, reply) => {
      const id = z.uuid().toLowerCase().safeParse(request.params.id).data;
      const user = id && (await cache.get().through(id, () => users.use((all) => all.find(id))));
      return user ?? reply.code(404).send({ error: "There is no such user." });
    });
  };
}
