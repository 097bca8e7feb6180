import { expect } from "vitest";
import type { Deployment } from "../../apps/demo/drills/deployment.js";
import type { Answer, Load } from "../../apps/demo/drills/load.js";
import { findServer } from "../../packages/testbed/src/index.js";

const [rabbitmq, redis] = [await findServer("rabbitmq"), await findServer("redis")];

async function stackOn(name: "postgres" | "mariadb") {
  const database = await findServer(name);
  const absent = [database, rabbitmq, redis].find((server) => server.missing);
  return {
    name,
    missing: absent !== undefined,
    titled: (title: string) => (absent ? `${title}, which needs ${absent.title}` : title),
    servers: { database: database.url, messaging: rabbitmq.url, redis: redis.url },
  };
}

/** Each database, with RabbitMQ and Redis. */
export const postgres = await stackOn("postgres");
export const mariadb = await stackOn("mariadb");

export const statusesOf = (answers: Answer[]) =>
  [...new Set(answers.map(({ status }) => status))].sort();

/** Stops the load, and checks that each user who got a 201 has exactly one welcome. */
export async function expectNothingLost(deployment: Deployment, load: Load) {
  await load.stop();
  expect(load.accepted.length).toBeGreaterThan(0);
  expect(await deployment.audit(load.accepted)).toEqual({
    lost: 0,
    repeated: 0,
    unsent: 0,
    deadLetters: 0,
  });
}
