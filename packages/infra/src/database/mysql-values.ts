import type { EventEmitter } from "node:events";
import type { FieldPacket, ResultSetHeader, TypeCast } from "mysql2";
import { parseExactJson } from "./exact-numbers.js";

const JSON_TYPE = 245;
const BINARY_CHARSET = 63;

/** The placeholders at which programs mean mysql2 to turn an object into `column = value` pairs. */
const EXPANDS = /\b(set|update|where)\s+\?(?!\?)|\bset\b[^(]*,\s*\?(?!\?)/i;
const OPERATOR_BEFORE = /([-+*/%&|^]|\b(div|mod))\s*$/i;
const OPERATOR_AFTER = /^\s*([-+*/%&|^]|(div|mod)\b)/i;

/** The parameters of a statement that mysql2 writes into the text, mended where it writes amiss. */
export function exactParameters(sql: string, values: unknown): unknown {
  if (!Array.isArray(values)) return values;
  let expands: boolean | undefined;
  let between: string[] | undefined;

  // mysql2 would write an object as SQL, or as "[object Object]".
  const withJson = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(withJson);
    return isRecord(value) && !(expands ??= EXPANDS.test(sql)) ? JSON.stringify(value) : value;
  };
  return values.map((value: unknown, index) => {
    if (typeof value !== "bigint") return withJson(value);
    // Older releases quote a bigint. That compares well, but the server computes with it in floats.
    const [before = "", after = ""] = (between ??= sql.split(/\?+/)).slice(index, index + 2);
    const isOperand = OPERATOR_BEFORE.test(before) || OPERATOR_AFTER.test(after);
    return isOperand ? { toSqlString: () => String(value) } : value;
  });
}

/** Whether it is an object that has no text or SQL of its own. mysql2's `expand()` adds a symbol. */
function isRecord(value: unknown): boolean {
  if (typeof value !== "object" || value === null || value instanceof Date) return false;
  if (ArrayBuffer.isView(value) || "toSqlString" in value) return false;
  if (Symbol.for("sql-escaper.expand") in value) return false;
  const { toString } = value as { toString?: unknown };
  return typeof toString !== "function" || toString.call(value) === "[object Object]";
}

/** Older releases give an id that a number cannot hold as a number, if that prints the same. */
export function withExactInsertId<T>(result: T): T {
  const { insertId } = result as Partial<ResultSetHeader>;
  if (typeof insertId !== "number" || Number.isSafeInteger(insertId)) return result;
  return Object.assign(result as object, { insertId: String(insertId) }) as T;
}

/** A statement in flight. mysql2 makes its row parser from `options`, after it emits `fields`. */
interface Command extends EventEmitter {
  options: { typeCast?: TypeCast; jsonStrings?: boolean; supportBigNumbers?: boolean };
}

/** MariaDB sends JSON as text, which newer releases of mysql2 know by this mark. */
interface Marked {
  extendedFormat?: string;
}

/**
 * Has `statement` parse its JSON columns without rounding. A `typeCast` slows every column, so only a
 * result that has JSON gets one.
 */
export function readJsonExactly(statement: EventEmitter): void {
  statement.on("fields", (fields?: (FieldPacket & Marked)[]) => {
    const { options } = statement as Command;
    const { typeCast } = options;
    const hasJson = fields?.some(
      ({ columnType, extendedFormat, characterSet }) =>
        columnType === JSON_TYPE || (extendedFormat === "json" && characterSet !== BINARY_CHARSET),
    );
    if (!hasJson || typeCast === false || options.jsonStrings || !options.supportBigNumbers) return;
    options.typeCast = (field, next): unknown => {
      const read = (): unknown => {
        if (field.type !== "JSON" && (field as Marked).extendedFormat !== "json") return next();
        const text = field.type === "JSON" ? field.string("utf8") : field.string();
        return text === null ? null : parseExactJson(text);
      };
      return typeof typeCast === "function" ? typeCast(field, read) : read();
    };
  });
}
