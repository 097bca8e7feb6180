import { expect, it } from "vitest";
import { redactJson, rememberSecrets } from "../index.js";

it.each([
  [
    { pin: 1234, tokens: 12, n: 1 },
    { pin: "***", tokens: 12, n: 1 },
  ],
  [
    { auth: { a: ["x"], on: true }, b: "y" },
    { auth: { a: ["***"], on: true }, b: "y" },
  ],
  [[{ value: "x", name: "API_KEY" }], [{ value: "***", name: "API_KEY" }]],
  [[{ name: "HOME", value: "x" }], [{ name: "HOME", value: "x" }]],
  [
    [
      ["Cookie", "x"],
      ["Accept", "y"],
    ],
    [
      ["Cookie", "***"],
      ["Accept", "y"],
    ],
  ],
  [
    ["run", "--token", "x", "y"],
    ["run", "--token", "***", "y"],
  ],
  [{ "redis://:x@cache": 1 }, { "redis://:***@cache": 1 }],
  [{ body: '{"token":"x"}' }, { body: '{"token":***}' }],
])("turns %j into %j", (data, expected) => {
  expect(redactJson(JSON.stringify(data))).toBe(JSON.stringify(expected));
});

it("leaves a list of names readable when the first is a secret's", () => {
  const json = '{"path":["auth","database","config"]}';
  expect(redactJson(json)).toContain('["auth","database","config"]');
});

it("changes nothing else, not even spaces, long numbers or repeated fields", () => {
  const json = '{ "id" : 12345678901234567890, "a": "\\u00e9", "a": -1.5e+3 }\n';
  expect(redactJson(json)).toBe(json);
});

it("hides a known value as a name, a text or a number", () => {
  rememberSecrets({ tokens: ["Known-1"], pin: 909090 });
  expect(redactJson('{"Known-1":["a Known-1",909090]}')).toBe('{"***":["a ***","***"]}');
});
