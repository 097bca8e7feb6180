import { expect, it } from "vitest";
import { isSecretName } from "../../index.js";

it.each([
  "PGPASSWORD",
  "dbPass",
  "X-Auth-Token",
  "proxy-authorization",
  "auth",
  "APIKey",
  "signingKey",
  "stripe.key",
  "secret.value",
  "spring.datasource.password",
  "pin",
])("takes %s for a secret's name", (name) => {
  expect(isSecretName(name)).toBe(true);
});

it.each([
  "key",
  "routingKey",
  "cache.key",
  "author",
  "bypass",
  "ping",
  "tokenizer",
  "tokenUrl",
  "maxTokens",
  "PASSWORD_FILE",
  "auth.example.com",
  "",
])("does not take %j for a secret's name", (name) => {
  expect(isSecretName(name)).toBe(false);
});
