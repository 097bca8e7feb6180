import Fastify from "fastify";
import { expect, it } from "vitest";
import { MailSender } from "./mail-sender.js";
import { mailRoutes } from "./routes.js";

function startMailer(maxKeys?: number) {
  const sent: string[] = [];
  const server = Fastify();
  mailRoutes(new MailSender((_mail, key) => sent.push(key), maxKeys))(server);
  const post = async (key?: string, body: object = { to: "ada@example.com", text: "Hello" }) => {
    const headers = key === undefined ? {} : { "idempotency-key": key };
    return (await server.inject({ method: "POST", url: "/mails", headers, body })).statusCode;
  };
  return { sent, post };
}

it("accepts a repeated key, and sends nothing for it", async () => {
  const { sent, post } = startMailer();
  expect([await post("a"), await post("b"), await post("a")]).toEqual([202, 202, 202]);
  expect(sent).toEqual(["a", "b"]);
});

it("forgets the oldest key beyond its limit", async () => {
  const { sent, post } = startMailer(2);
  for (const key of ["a", "b", "c", "b", "a"]) await post(key);
  expect(sent).toEqual(["a", "b", "c", "a"]);
});

it("refuses a bad key or mail, and leaves the key unused", async () => {
  const { sent, post } = startMailer();
  expect([await post(), await post("k".repeat(201)), await post("a", {})]).toEqual([400, 400, 422]);
  expect(sent).toEqual([]);
  await post("a");
  expect(sent).toEqual(["a"]);
});
