import { createContainer } from "@switchgear/core";
import { httpServiceModule } from "@switchgear/http";
import { isUnavailable } from "@switchgear/infra";
import { expect, it } from "vitest";
import { keys } from "../contracts/keys.js";
import { startFaultyMailer } from "../story/faulty-mailer.js";
import { sendMail } from "./send-mail.js";

const mail = { to: "ada@example.com", text: "Welcome, Ada!" };

async function errorOfSending(url: string, sent = mail): Promise<unknown> {
  await using container = createContainer()
    .registerSingleton("settings", { url })
    .load(httpServiceModule({ key: keys.mailer, settings: "settings" }));
  return sendMail(await container.resolve(keys.mailer), sent, "key").catch((error) => error);
}

it.each([200, 400, 401, 404, 429, 500, 503])("takes a %i for an outage", async (status) => {
  await using mailer = await startFaultyMailer();
  mailer.setAll(status);
  expect(await errorOfSending(mailer.urls[0]!)).toSatisfy(isUnavailable);
});

it("takes a failed TLS handshake for an outage", async () => {
  await using mailer = await startFaultyMailer();
  const url = mailer.urls[0]!.replace("http:", "https:");
  expect(await errorOfSending(url)).toSatisfy(isUnavailable);
});

it("blames the mail when the mailer does", async () => {
  await using mailer = await startFaultyMailer();
  const error = await errorOfSending(mailer.urls[0]!, { ...mail, to: "" });
  expect(error).toMatchObject({ message: "The mailer refused the mail key as invalid." });
  expect(error).not.toSatisfy(isUnavailable);
});
