import { isUnavailable } from "@switchgear/resilience";
import type { Driver, Query, ServerSession } from "./driver.js";

/** What a server says of itself and of the session that asks. */
export interface Description {
  /** Differs between servers, and between runs of one server. */
  readonly server: string;
  readonly standby: boolean;
  /** Whether the server refuses writes, whatever the session wants. */
  readonly readOnly: boolean;
  /** Whether the session is read-only by its own or its user's settings. */
  readonly askedReadOnly: boolean;
  readonly session: ServerSession | undefined;
}

/** The text of `Driver.describeSql`: three flags, the session's id, the time, and the server. */
const FORMAT = /^([01]) ([01]) ([01]) (\d+) ([\d.]+) (.+)$/;

/** Makes a round trip to the database itself: a pooler accepts a login while the database is down. */
export async function describe(driver: Driver, query: Query): Promise<Description> {
  const text = await query(driver.describeSql, []).then(
    (result) => firstValue(driver.rowsOf(result)),
    async (error: unknown) => {
      if (isUnavailable(error)) throw error;
      // Other databases speak these protocols without having these functions.
      await query("select 1", []);
      return "";
    },
  );
  const [, standby, readOnly, asked, id, seenAt, server = ""] = FORMAT.exec(text) ?? [];
  return {
    server,
    standby: standby === "1",
    readOnly: readOnly === "1",
    askedReadOnly: asked === "1",
    session: id && seenAt ? { id, seenAt } : undefined,
  };
}

/** The first column of the first row, whatever shape the URL's options give to rows. */
export function firstValue(rows: unknown): string {
  if (Buffer.isBuffer(rows)) return rows.toString();
  return typeof rows === "object" && rows ? firstValue(Object.values(rows)[0]) : String(rows);
}
