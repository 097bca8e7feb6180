import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { gate, rejectionOf, throwing } from "../../test/outcomes.js";
import { all, createContainer, optional, ref } from "../index.js";

class Mailer {
  static deps = ["host"];
  static inject = { log: "log", retries: "retries" };
  log;
  retries = 0;
  args;
  constructor(...args) {
    this.args = args;
  }
}

const wired = () =>
  createContainer()
    .registerSingleton("host", "smtp")
    .registerLazy("log", async () => "log")
    .registerSingleton("retries", 3);
const mailer = { args: ["smtp"], log: "log", retries: 0 };

describe("a registered class", () => {
  it("gets static deps as its only arguments, and static inject in its unset fields", async () => {
    const container = wired().registerLazy(Mailer).registerTransient("mailer", Mailer);
    expect(await container.resolve(Mailer)).toEqual(mailer);
    expect(await container.resolve("mailer")).toBeInstanceOf(Mailer);
    expect(infoOf(container, "Mailer").dependencies).toEqual(["host", "log", "retries"]);
  });

  it("takes options without a constructor, or a constructor of its own", async () => {
    const dispose = vi.fn();
    const container = wired()
      .registerLazy(Mailer, { dispose })
      .registerLazy(Map, () => "made")
      .registerLazy(Set, { create: () => "too" });
    expect([container.get(Map), container.get(Set)]).toEqual(["made", "too"]);
    await container.resolve(Mailer);
    await container.close();
    expect(dispose).toHaveBeenCalledExactlyOnceWith(mailer);
  });

  it("is told from a plain function, which is called with the context", () => {
    const container = createContainer().registerLazy("a", function (context) {
      return context.key;
    });
    expect(container.get("a")).toBe("a");
  });
});

describe("make()", () => {
  it("builds an unregistered class, which the caller owns", async () => {
    const close = vi.fn();
    const container = wired();
    const made = await container.make(
      Object.assign(
        class extends Mailer {
          close = close;
        },
      ),
    );
    await container.close();
    expect(made).toMatchObject(mailer);
    expect(close).not.toHaveBeenCalled();
  });

  it("lets given fields win, without resolving them", async () => {
    const container = wired().registerLazy("log", { create: throwing(), replace: true });
    expect(await container.make(Mailer, { log: null, retries: 9, args: undefined })).toEqual({
      args: ["smtp"],
      log: null,
      retries: 9,
    });
  });
});

describe("inject()", () => {
  it("fills only the fields that are undefined, from the map or else the class", async () => {
    const target = { a: undefined, b: null };
    expect(await wired().inject(target, { a: "host", b: "missing", c: "log" })).toBe(target);
    expect(target).toEqual({ a: "smtp", b: null, c: "log" });
    expect(await wired().inject(new Mailer("smtp"))).toEqual(mailer);
    expect(await wired().inject(Object.create(null))).toEqual({});
  });

  it("keeps a field that was set while it waited", async () => {
    const target = { log: undefined };
    const injecting = wired().inject(target, { log: "log" });
    target.log = "mine";
    expect(await injecting).toEqual({ log: "mine" });
  });

  it("leaves the target as it was when a field fails", async () => {
    const target = {};
    expect((await rejectionOf(wired().inject(target, { a: "host", b: "missing" }))).key).toBe(
      "missing",
    );
    expect(target).toStrictEqual({});
  });

  it("with skipErrors leaves unset what is missing or fails, but reports a cycle", async () => {
    const container = wired()
      .registerLazy("bad", throwing())
      .registerLazy("loop", { deps: ["loop"], create: () => 1 });
    const options = { skipErrors: true };
    expect(
      await container.inject({}, { a: "host", b: "missing", c: "bad" }, options),
    ).toStrictEqual({ a: "smtp" });
    expect((await rejectionOf(container.inject({}, { a: "loop" }, options))).code).toBe("CYCLE");
  });
});

describe("invoke()", () => {
  it("calls the function with the values of any dependency form", async () => {
    const args = await wired().invoke(
      ["log", optional("none"), all("host"), ref("retries")],
      (...values) => values,
    );
    expect(args.slice(0, 3)).toEqual(["log", undefined, ["smtp"]]);
    expect([args.length, args[3].get()]).toEqual([4, 3]);
  });

  it("passes on what the function throws as it is", async () => {
    const error = new Error("mine");
    expect(await rejectionOf(wired().invoke([], throwing(error)))).toBe(error);
  });

  it("hands over no instance that was disposed while it waited for another", async () => {
    const { part } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("slow", slow.wait);
    const disposed = record(container, "dispose");
    const call = container.invoke(["db", "slow"], (db) => db.id === "db1" && disposed.length > 0);
    await container.invalidate("db");
    slow.open();
    expect(await call).toBe(false);
  });

  it("leaves no transient undisposed when another argument fails", async () => {
    const { part, take } = journal();
    const container = createContainer().registerTransient("file", part("file"));
    await rejectionOf(container.invoke(["file", "missing"], () => 1));
    await container.close();
    const log = take();
    expect(log.includes("dispose file1")).toBe(log.includes("build file1"));
  });
});
