import { isDeepStrictEqual } from "node:util";
import { isRounded, MAY_BE_ROUNDED, parseExactJson } from "./exact-numbers.js";

type Parser = (text: string) => unknown;

/** What gives pg a parser for each column: a client, or the `types` of a query. */
export interface Types {
  getTypeParser(oid: number, format?: "text" | "binary"): unknown;
}

const json = { rounding: JSON.parse as Parser, exact: parseExactJson };
const numeric = {
  rounding: Number,
  exact: (text: string) => (isRounded(text) ? text : Number(text)),
};

/** The types whose numbers pg rounds, by their ids: json, jsonb, their arrays, and numeric[]. */
const roundedTypes = new Map([
  [114, { ...json, isArray: false }],
  [3802, { ...json, isArray: false }],
  [199, { ...json, isArray: true }],
  [3807, { ...json, isArray: true }],
  [1231, { ...numeric, isArray: true }],
]);

/**
 * The parsers of `types`, except that a large number that they would round is a string.
 * `parseArray` splits an array into the texts of its elements.
 */
export function withExactNumbers(types: Types, parseArray: Parser): Types {
  return {
    getTypeParser(oid, format) {
      const given = types.getTypeParser(oid, format) as Parser;
      const type = roundedTypes.get(oid);
      if (!type || format === "binary") return given;
      return (text: string) => {
        const value = given(text);
        if (!MAY_BE_ROUNDED.test(text)) return value;
        const parts = type.isArray ? parseArray(text) : text;
        // A program may have set a parser of its own, whose result stands.
        const isDefault = isDeepStrictEqual(value, parseEach(parts, type.rounding));
        return isDefault ? parseEach(parts, type.exact) : value;
      };
    },
  };
}

function parseEach(parts: unknown, parse: Parser): unknown {
  if (Array.isArray(parts)) return parts.map((part) => parseEach(part, parse));
  return typeof parts === "string" ? parse(parts) : parts;
}
