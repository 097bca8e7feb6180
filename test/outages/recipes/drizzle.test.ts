import { mysqlTable, int } from "drizzle-orm/mysql-core";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { eventually, failureOf, ownedByTest, proxyTo } from "../../../packages/infra/test/rig.js";
import { createDatabase, runSql } from "../../../packages/testbed/src/index.js";
import { compile } from "../../docs/compile.js";
import { loadRecipe, readRecipe } from "../../docs/load-recipe.js";
import { databaseServers } from "../database-servers.js";

const printed = await readRecipe("Drizzle");
/** With the changes that the page gives for MySQL. */
const forMysql = {
  ...printed,
  code: printed.code
    .replace("drizzle-orm/node-postgres", "drizzle-orm/mysql2")
    .replaceAll("NodePgDatabase", "MySql2Database")
    .replace('from "pg"', 'from "mysql2/promise"'),
};

const dialects = {
  postgres: { recipe: printed, orders: pgTable("orders", { id: integer() }) },
  mariadb: { recipe: forMysql, orders: mysqlTable("orders", { id: int() }) },
};

it("compiles with the changes for MySQL", () => {
  expect(compile([forMysql])(forMysql)).toEqual([]);
});

for (const { missing, title, kind, start } of databaseServers) {
  const { recipe, orders } = dialects[kind];

  async function setUp() {
    const { createContainer, isUnavailable, Orm, ormModule } = await loadRecipe(recipe);
    const server = await ownedByTest(start());
    const { url } = await createDatabase(server.url);
    await runSql(url, "create table orders (id int primary key)");
    const proxy = await proxyTo(url);
    const container = createContainer({ modules: [ormModule] });
    container.registerSingleton("config", { database: { url: proxy.url, timeoutMs: 2000 } });
    onTestFinished(() => container.close());
    const use = (work: (orm) => unknown) => container.use(Orm, work);
    return {
      proxy,
      isUnavailable,
      use,
      current: () => container.peek(Orm),
      insert: (id: number) => use((orm) => orm.insert(orders).values({ id })),
      list: () => use((orm) => orm.select().from(orders).orderBy(orders.id)),
    };
  }

  describe.skipIf(missing)(title, () => {
    it.for(["refuse", "blackHole"] as const)(
      "keeps what was committed, and undoes the transaction that meets %s",
      async (fault) => {
        const { proxy, isUnavailable, use, current, insert, list } = await setUp();
        await use((orm) => orm.transaction((tx) => tx.insert(orders).values({ id: 1 })));
        const first = current();

        const interrupted = use((orm) =>
          orm.transaction(async (tx) => {
            await tx.insert(orders).values({ id: 2 });
            proxy[fault]();
            await tx.insert(orders).values({ id: 3 });
          }),
        );
        expect(await failureOf(interrupted)).toSatisfy(isUnavailable);
        expect(await failureOf(insert(4))).toSatisfy(isUnavailable);
        // The pool takes a lost session for the server's end only once a new login has failed too.
        await eventually(() => expect(current()).toBeUndefined());

        proxy.restore();
        await eventually(() => insert(5));
        expect(await list()).toEqual([{ id: 1 }, { id: 5 }]);
        expect(current()).not.toBe(first);
      },
    );

    it("does not take a duplicate key for an outage", async () => {
      const { isUnavailable, current, insert } = await setUp();
      await insert(1);
      const first = current();
      const error = await failureOf(insert(1));
      expect(error).toMatchObject({ cause: { message: expect.stringMatching(/duplicate/i) } });
      expect(error).not.toSatisfy(isUnavailable);
      expect(current()).toBe(first);
    });
  });
}
