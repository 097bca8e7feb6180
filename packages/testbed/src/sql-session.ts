export type Row = Record<string, unknown>;

/** One connection to PostgreSQL or MariaDB. */
export interface SqlSession {
  query(sql: string): Promise<Row[]>;
  close(): Promise<void>;
}

/** Connects with the driver that the URL's scheme calls for. */
export async function openSession(url: string): Promise<SqlSession> {
  // The server may be killed while the session is idle. Its next query then rejects.
  const ignore = () => {};
  if (url.startsWith("mysql")) {
    const { createConnection } = await import("mysql2/promise");
    const client = await createConnection(url);
    client.on("error", ignore);
    return {
      query: async (sql) => (await client.query(sql))[0] as Row[],
      close: () => client.end(),
    };
  }
  const { default: pg } = await import("pg");
  const client = new pg.Client(url).on("error", ignore);
  await client.connect();
  return { query: async (sql) => (await client.query<Row>(sql)).rows, close: () => client.end() };
}

/** Runs statements in order on a connection of their own, and returns the rows of the last. */
export async function runSql(url: string, ...statements: string[]): Promise<Row[]> {
  const session = await openSession(url);
  try {
    let rows: Row[] = [];
    for (const statement of statements) rows = await session.query(statement);
    return rows;
  } finally {
    await session.close();
  }
}

/** The first column of a query's first row. */
export async function selectValue(url: string, sql: string): Promise<unknown> {
  const [row = {}] = await runSql(url, sql);
  return Object.values(row)[0];
}
