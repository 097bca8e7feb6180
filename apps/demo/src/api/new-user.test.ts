import { expect, it } from "vitest";
import { NewUser } from "./new-user.js";

const ada = { email: "ada@example.com", name: "Ada" };
const faultsOf = (change: object) =>
  NewUser.safeParse({ ...ada, ...change }).error?.issues.map(({ path }) => path.join());

it.each([..."!#$%&'*+-/=?^_`{|}~"])("accepts %s anywhere before the @", (sign) => {
  const email = `${sign}r${sign}d.${sign}@example.com`;
  expect(NewUser.parse({ ...ada, email })).toEqual({ ...ada, email });
});

it.each([
  ...[...' "(),:;<>@[\\]é\n'].map((sign) => `r${sign}d@example.com`),
  ".ada@example.com",
  "ada.@example.com",
  "ada@r&d.com",
  "ada@-example.com",
  "ada@example-.com",
  "ada@example.xn--",
  `${"a".repeat(243)}@example.com`,
])("refuses the email %j", (email) => {
  expect(faultsOf({ email })).toEqual(["email"]);
});

it.each([
  ["nothing", ""],
  ["a zero-width space", "\u200B"],
  ["joiners around a space", "\u200C \u200D\u2060"],
  ["a soft hyphen", "\u00AD"],
  ["direction marks", "\u200E\u202E"],
  ["Hangul fillers", "\u3164\u115F\uFFA0"],
  ["a blank of Braille", "\u2800"],
  ["a blank note", "\u{1D159}"],
  ["a variation selector", "\uFE0F"],
  ["a tag", "\u{E0041}"],
  ["an accent", "\u0301"],
])("refuses a name that is only %s", (_what, name) => {
  expect(faultsOf({ name })).toEqual(["name"]);
});

it.each(["علی\u200Cرضا", "👩\u200D🔬", "Zoe\u0308", "李", "7"])("keeps the name %s", (name) => {
  expect(NewUser.parse({ ...ada, name }).name).toBe(name);
});

it("counts a name's length in code points, as the database does", () => {
  expect(faultsOf({ name: "𠮷".repeat(200) })).toBeUndefined();
  expect(faultsOf({ name: "𠮷".repeat(201) })).toEqual(["name"]);
});
