import { describe, expect, it } from "vitest";
import { failure } from "../../test/failure.js";
import { folder } from "../../test/folder.js";
import { loadConfig } from "../index.js";

const read = (name: string, content: string | Uint8Array) =>
  loadConfig({ files: [folder({ [name]: content }).path(name)], processEnv: {} });

const samples = {
  "c.json": `{\n  "name": "café ☕",\n  "db": { "port": 5432, "ca": "a\\nb" }\n}\n`,
  "c.yaml": "name: café ☕\ndb:\n  port: 5432\n  ca: |-\n    a\n    b\n",
  ".env": `APP_NAME=café ☕\nAPP_DB__PORT=5432\nAPP_DB__CA="a\nb"\n`,
};
const expected = { name: "café ☕", db: { port: 5432, ca: "a\nb" } };
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each(Object.entries(samples))("%s", (name, text) => {
  it.each(
    Object.entries({
      "UTF-8": text,
      "UTF-8 with a mark": `\uFEFF${text}`,
      "UTF-16LE with a mark": utf16(`\uFEFF${text}`),
      "UTF-16BE with a mark": utf16(`\uFEFF${text}`).swap16(),
      "UTF-16LE": utf16(text),
      "UTF-16BE": utf16(text).swap16(),
      CRLF: text.replaceAll("\n", "\r\n"),
      CR: text.replaceAll("\n", "\r"),
    }),
  )("reads the same as %s", async (_, content) => {
    expect(await read(name, content)).toEqual(expected);
  });

  it.each(["", "\uFEFF", " \n\n"])("sets nothing when it holds only %j", async (content) => {
    expect(await read(name, content)).toEqual({});
  });

  it("does not guess a code page", async () => {
    await expect(read(name, Buffer.from(text, "latin1"))).rejects.toThrow(/:\d: Not valid UTF-8/);
  });

  it("is refused over 5 MB", async () => {
    await expect(read(name, " ".repeat(5 * 2 ** 20 + 1))).rejects.toThrow("Larger than 5 MB");
  });
});

it.each([
  ["C.YML", "a: 1", { a: 1 }],
  ["c.JSON", `// note\n{ "a": [1,], /* why */ "b": "//x", }`, { a: [1], b: "//x" }],
  ["c.jsonc", "// nothing yet", {}],
  ["c.json", `{ "//": "x", "a": 1, "//": "y" }`, { "//": "y", a: 1 }],
  ["c.json", `{ "a": { "_comment": "x", "_comment": "y" } }`, { a: { _comment: "y" } }],
  ["c.yaml", "---\n# nothing yet\n", {}],
  ["c.yaml", "---\na: 1\n---\n", { a: 1 }],
  ["c.yaml", "a: no\nb: 2024-01-02\n007: x\nc:", { a: "no", b: "2024-01-02", "007": "x", c: null }],
  ["c.yaml", "a: [x: 1, {y}]", { a: [{ x: 1 }, { y: null }] }],
  [
    "c.yaml",
    "a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc: { x: 3, <<: [*a, *b] }\nd: *b",
    { a: { x: 1, y: 1 }, b: { y: 2, z: 2 }, c: { x: 3, y: 1, z: 2 }, d: { y: 2, z: 2 } },
  ],
  [".env.local", `export APP_A = 'x # y' # note\n\n# note\nAPP_B=z # note`, { a: "x # y", b: "z" }],
  ["prod.ENV", `APP_A="say \\"hi\\"\\n"\nAPP_B=\${HOME}=`, { a: 'say "hi"\n', b: "${HOME}=" }],
  [".env", "APP_A='C:\\new\\'\nAPP_B= # unset", { a: "C:\\new\\" }],
  [".env", String.raw`APP_A="C:\\new\\reports\temp\\"`, { a: "C:\\new\\reports\\temp\\" }],
  [".env", "APP_A=FALSE\nAPP_B=Word", { a: false, b: "Word" }],
  [".env", "COLOR=#fff\nCOLOR=red\nAPP_A=1", { a: 1 }],
  [".env", `OTHER: "x\nAPP_B=2\n"\nAPP_A=1`, { a: 1 }],
  ["c.yaml", "a: &n 1\n&n b: 2\nc: *n", { a: 1, b: 2, c: "b" }],
  ["c.yaml", "&n a: *n\nb: { &m 5: x }\nc: *m", { a: "a", b: { 5: "x" }, c: 5 }],
  ["c.yaml", "a: &n [&n 1]\nb: *n", { a: [1], b: 1 }],
])("reads %s holding %j", async (name, content, settings) => {
  expect(await read(name, content)).toEqual(settings);
});

it.each([
  ["c.toml", "a = 1", /c.toml: Unknown format/],
  ["c.json", `{\n"a": 1,\n"a": 2 }`, /c.json:3: Duplicate key "a", first set at .*c.json:2/],
  ["c.json", `{\n"a": hunter2 }`, /c.json:2: Not valid JSON/],
  ["c.json", `{\n"a": 'hunter2' }`, /c.json:2: .*double quotes/],
  ["c.json", `{ "//a": 1, "//a": 2 }`, /Duplicate key/],
  ["c.json", `{ hunter2: 1 }`, /c.json:1: .*A name needs double quotes/],
  ["c.json", `{ "a": 1, // note\n  name : "hunter2" }`, /c.json:2: .*A name needs double quotes/],
  ["c.json", `{ "a": { 404: "hunter2" } }`, /A name needs double quotes/],
  ["c.json", `{ nullable: 1 }`, /A name needs double quotes/],
  ["c.json", `{ 2fa: 1 }`, /A name needs double quotes/],
  ["c.json", `{ größe-max: 1 }`, /A name needs double quotes/],
  ["c.json", `{ "a": http://hunter2 }`, /Check the commas, quotes/],
  ["c.json", `{ "a": 1`, /Not valid JSON/],
  ["c.json", `["hunter2"]`, /named settings, not a list/],
  ["c.json", `{ "id": 12345678901234567890 }`, /too long to keep exactly/],
  ["c.json", Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /UTF-32/],
  ["c.yaml", "a: 1\nb: 2\na: 3", /c.yaml:3: Duplicate key "a", first set at .*c.yaml:1/],
  ["c.yaml", "a:\n\tb: hunter2", /c.yaml:2: .*tabs/],
  ["c.yaml", "a: 1\nb: !hunter2", /c.yaml:2: .*tag/],
  ["c.yaml", "a:\u00A0hunter2\nb: 1", /c.yaml:1: .*no-break space/],
  ["c.yaml", "a:\n\u00A0\u00A0b: hunter2", /c.yaml:2: .*no-break space/],
  ["c.yaml", "a:\n  b:\u00A0hunter2", /c.yaml:2: .*no-break space/],
  ["c.json", `{ "a":\u00A01 }`, /no-break space/],
  ["c.json", `{ "a": NaN }`, /no NaN/],
  ["c.json", "```json\n{}\n```", /Markdown fence/],
  ["c.yaml", "```yaml\na: 1\n```", /Markdown fence/],
  ["c.yaml", "a: *hunter2", /c.yaml:1: An alias/],
  ["c.yaml", "a: |hunter2", /c.yaml:1: Not valid YAML/],
  ["c.yaml", "a: &a [*a]", /An alias/],
  ["c.yaml", "a: {{ hunter2 }}", /template/],
  ["c.yaml", "<<: hunter2", /merges only mappings/],
  ["c.yaml", "a: 1\n---\nb: 2", /c.yaml:3: A second YAML document/],
  ["c.yaml", "hunter2", /named settings, not a value/],
  [".env", "APP_A=1\nAPP_A=2", /env:2: Duplicate of APP_A at .*env:1/],
  [".env", "APP_A=-----BEGIN KEY-----\nhunter2\n-----END KEY-----", /env:2: .*the rest of APP_A/],
  [".env", `APP_A=[\n"hunter2"\n]`, /env:2: .*the rest of APP_A/],
  [".env", "APP_A: hunter2", /env:1: Expected a name/],
  [".env", "APP_A hunter2", /env:1: Expected a name/],
  [".env", "APP_A+=hunter2", /env:1: Expected a name/],
  [".env", "set APP_A=hunter2", /env:1: Expected a name/],
  [".env", "$env:APP_A='hunter2'", /env:1: Expected a name/],
  [".env", `APP_A="hunter2\nAPP_B=1`, /env:1: .*never closed/],
  [".env", `APP_A="hunter2\nAPP_B="1"`, /env:1: .*quote missing/],
  [".env", "APP_A=hunter2#1", /env:1: .*Quote the value/],
  [".env", Buffer.concat([Buffer.from("APP_A=1\n"), utf16("APP_B=2")]), /env:2: .*mixes encodings/],
])("refuses %s holding %j, without quoting it", async (name, content, cause) => {
  const { message } = await failure(read(name, content));
  expect(message).toMatch(cause);
  expect(message).not.toContain("hunter2");
});

it.each([
  "DEBUG",
  "export DEBUG",
  "export APP_A APP_B",
  "REGION: north",
  "REGION:",
  "set -a",
  ". ./more.sh",
  "echo $APP_A ${APP_B}",
  "PATH+=:/opt/bin",
  "größe=1",
  "[tool]",
  "; note",
  `TITLE="a"b`,
  "TITLE='it's'",
  `TITLE="never closed`,
])("passes over the line %j of a .env file, which is for another tool", async (line) => {
  expect(await read(".env", `APP_A=1\n${line}\nAPP_B="x"\n${line}`)).toEqual({ a: 1, b: "x" });
});

describe("a character that cannot be seen", () => {
  const spaces = ["00A0", "2003", "202F", "2028", "2800", "3000"];
  const invisible = ["0085", "00AD", "200B", "200D", "200E", "2060", "3164", "FEFF", "E0041"];
  const places = [
    ["c.yaml", "a:\n§§b: 1"],
    ["c.yaml", "a:\n  §b: 1"],
    ["c.yaml", "a:\n§- b"],
    ["c.yaml", "a:\n  -§b"],
    ["c.yaml", "a:\n  b:§1"],
    ["c.yaml", "a:\n  - b:§1"],
    ["c.yaml", "a: 1\nb§: 1"],
    ["c.yaml", "a: 1\nb§c: 1"],
    ["c.yaml", "a: 1\nb: { §c: 1 }"],
    ["c.yaml", "a: 1\n§# note\nb: 1"],
    ["c.yaml", "a: 1\nb: §\n  c: 1"],
    ["c.json", `{\n§"a": 1 }`],
    [".env", "APP_A=1\nAPP_B§C=1"],
  ];
  const invisibleOnly = [
    ["c.json", `{\n"a§": 1 }`],
    ["c.yaml", `a: 1\n"b§": 1`],
    [".env", "APP_A=1\nA§PP_B=1"],
  ];

  it.each([...spaces, ...invisible])("is named if U+%s is in a key or an indent", async (code) => {
    const character = String.fromCodePoint(parseInt(code, 16));
    for (const [name = "", text = ""] of spaces.includes(code)
      ? places
      : [...places, ...invisibleOnly]) {
      const { message } = await failure(read(name, text.replaceAll("§", character)));
      expect(message, text).toMatch(new RegExp(`:2: .*U\\+${code}`));
    }
  });

  it.each(["山田\u3000太郎", "می\u200Cرود", "❤\uFE0F", "👩\u200D💻", "1\uFE0F\u20E3"])(
    "is kept where it is part of the name %s",
    async (name) => {
      expect(await read("c.yaml", `${name}: 1`)).toEqual({ [name]: 1 });
      expect(await read("c.json", `{ "${name}": 1 }`)).toEqual({ [name]: 1 });
    },
  );

  it.each([
    ["a: 注意:\u3000x\u200B # \u3000", { a: "注意:\u3000x\u200B" }],
    ["a:\n  - \u3000x\n  - 注意:\u3000y", { a: ["\u3000x", "注意:\u3000y"] }],
    ["a: |\n  \u3000x\n  b:\u00A0y", { a: "\u3000x\nb:\u00A0y\n" }],
    [`a: "x\n  \u3000y"`, { a: "x \u3000y" }],
    [`"a\u00A0b": 1\n"\u200B": 2\n"c\\u200B": 3`, { "a\u00A0b": 1, "\u200B": 2, "c\u200B": 3 }],
  ])("is kept in the values and quoted names of %j", async (content, settings) => {
    expect(await read("c.yaml", content)).toEqual(settings);
  });
});

describe.each(["c.json", "c.yaml"])("the limits of %s", (name) => {
  const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

  it("allow 100 levels and no more", async () => {
    expect(await read(name, nested(100))).toEqual(JSON.parse(nested(100)));
    await expect(read(name, nested(101))).rejects.toThrow("more than 100 levels");
    await expect(read(name, "[".repeat(4_000_000))).rejects.toThrow("more than 100 levels");
  });

  it("keep prototypes out of reach", async () => {
    await expect(read(name, `{"__proto__": {"polluted": 1}}`)).rejects.toThrow(
      `"__proto__" cannot`,
    );
    await read(name, `{"constructor": {"prototype": {"polluted": 1}}}`);
    expect({}).not.toHaveProperty("polluted");
  });
});

describe("YAML aliases", () => {
  const chain = (length: number, uses: number) =>
    Array.from(
      { length },
      (_, n) =>
        `a${n}: &a${n} [${Array(uses)
          .fill(n ? `*a${n - 1}` : 0)
          .join()}]`,
    ).join("\n");

  it("cannot explode, or nest past the limit", async () => {
    await expect(read("c.yaml", chain(20, 9))).rejects.toThrow("Aliases expand to more than");
    await expect(read("c.yaml", chain(101, 1))).rejects.toThrow("more than 100 levels");
  });

  it("can be used many times", async () => {
    expect((await read("c.yaml", chain(2, 200))).a1).toHaveLength(200);
  });
});
