import { Controller, Get, Inject, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { describe, expect, it } from "vitest";
import { eventually, failureOf, ownedByTest, proxyTo } from "../../../packages/infra/test/rig.js";
import {
  createDatabase,
  findBinaries,
  runSql,
  startPostgres,
} from "../../../packages/testbed/src/index.js";
import { loadRecipe } from "../../docs/load-recipe.js";

const { missing, title } = findBinaries("postgres");
const users = [{ id: 1, email: "ada@example.com" }];

/** A Nest application that serves the recipe's `UsersService`, once `beforeListing` has ended. */
async function setUp(beforeListing: () => unknown = () => {}) {
  const recipe = await loadRecipe("NestJS");
  const server = await ownedByTest(startPostgres());
  const { url } = await createDatabase(server.url);
  await runSql(url, "create table users as select 1 as id, 'ada@example.com' as email");
  const proxy = await proxyTo(url);
  const container = recipe
    .createContainer({ modules: [recipe.databaseModule()] })
    .registerSingleton("config", { database: { url: proxy.url } });

  // The decorators are called by hand, since the tests are not compiled with Nest's kind.
  class UsersController {
    constructor(readonly service) {}
    async list() {
      await beforeListing();
      return this.service.list();
    }
  }
  const { prototype } = UsersController;
  Get()(prototype, "list", Object.getOwnPropertyDescriptor(prototype, "list")!);
  Inject(recipe.UsersService)(UsersController, undefined, 0);
  Controller("users")(UsersController);
  class UsersModule {}
  Module({ controllers: [UsersController], providers: [recipe.UsersService] })(UsersModule);
  class AppModule {}
  Module({ imports: [recipe.InfraModule.forRoot(container), UsersModule] })(AppModule);

  const app = await ownedByTest(NestFactory.create(AppModule, { logger: false }));
  await app.listen(0, "127.0.0.1");
  const list = async () => (await fetch(`${await app.getUrl()}/users`)).json();
  return { recipe, proxy, container, app, list };
}

describe.skipIf(missing)(title, () => {
  it("follows the database's replacement through the ref, while the instance goes stale", async () => {
    const { recipe, proxy, container, app, list } = await setUp();
    expect(await list()).toEqual(users);
    const instance = container.get("database");

    proxy.refuse();
    expect(await failureOf(app.get(recipe.UsersService).list())).toSatisfy(recipe.isUnavailable);
    // The pool takes a lost session for the server's end only once a new login has failed too.
    await eventually(() => expect(container.peek("database")).toBeUndefined());
    proxy.restore();
    await eventually(async () => expect(await list()).toEqual(users));
    expect(container.get("database")).not.toBe(instance);
    const stale = instance.selectFrom("users").selectAll().execute();
    expect(await failureOf(stale)).toSatisfy(recipe.isUnavailable);
  });

  it("starts the container with the application, and closes it after the last request", async () => {
    let closing: Promise<void> | undefined;
    const { proxy, container, app, list } = await setUp(async () => {
      closing = app.close();
      await eventually(() => expect(app.getHttpServer().listening).toBe(false));
    });
    expect(container.state).toBe("started");
    expect(await list()).toEqual(users);
    await closing;
    expect(container.state).toBe("closed");
    await eventually(() => expect(proxy.openSockets).toBe(0));
  });
});
