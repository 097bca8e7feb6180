import { describe, expect, it, vi } from "vitest";
import { gate, idle, isPending, rejectionOf, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, defineModule, ref, tag } from "../index.js";

const styles = {
  deps: (next) => ({ deps: [next], create: () => 1 }),
  after: (next) => ({ after: [next], create: () => 1 }),
  "context.get": (next) => (context) => context.get(next),
  "context.resolve after an await": (next) => (context) => idle().then(() => context.resolve(next)),
};

describe.each(["registerLazy", "registerTransient", "registerScoped"])(
  "a cycle of %s",
  (method) => {
    it.each(Object.entries(styles))(
      "through %s is reported with its path, each time",
      async (_, needing) => {
        const root = createContainer();
        for (const [name, next] of ["ea", "ab", "bc", "ca"]) root[method](name, needing(next));
        const scope = root.createScope();
        for (const path of ["eabca", "bcab", "eabca"]) {
          expect(await rejectionOf(scope.resolve(path[0]))).toMatchObject({
            code: "CYCLE",
            path: [...path],
          });
        }
        await root.close();
      },
    );
  },
);

describe("a cycle", () => {
  it("can be one key long, and says how to break it", () => {
    const container = createContainer({ captureSites: false }).registerLazy("a", styles.deps("a"));
    expect(thrownBy(() => container.get("a")).message).toBe(
      'Cannot build "a": it depends on itself. Move the shared part out, or take one side by ref() and use that only after the constructor and the start hook.\n  path: a → a',
    );
  });

  it.each(["context", "container"])(
    "entered from both ends through the %s fails both callers",
    async (through) => {
      const container = createContainer();
      const needing = (next) => async (context) => {
        await idle();
        return (through === "context" ? context : container).resolve(next);
      };
      container
        .registerLazy("a", needing("b"))
        .registerLazy("b", needing("c"))
        .registerLazy("c", needing("a"));
      const errors = await Promise.all(
        [..."abc"].map((name) => rejectionOf(container.resolve(name))),
      );
      expect(errors.map(({ code, path }) => `${code} ${path.join("")}`)).toEqual([
        "CYCLE abca",
        "CYCLE bcab",
        "CYCLE cabc",
      ]);
    },
  );

  it("is seen through a transient, a pool and a collection", async () => {
    const container = createContainer()
      .registerLazy("a", styles.deps("t"))
      .registerTransient("t", styles.deps(all(tag("group"))))
      .registerLazy("b", { create: () => container.use("p", () => 1), tags: [tag("group")] })
      .registerPooled("p", styles.deps("a"));
    expect(await rejectionOf(container.resolve("a"))).toMatchObject({
      code: "CYCLE",
      path: [..."atbpa"],
    });
  });

  it("is seen when a pool of one needs itself", async () => {
    const container = createContainer().registerPooled("p", {
      max: 1,
      create: () => container.use("p", () => 1),
    });
    const borrowing = container.use("p", () => 1);
    expect(await isPending(borrowing)).toBe(false);
    expect((await rejectionOf(borrowing)).code).toBe("CYCLE");
  });

  it("is seen under runInScope when it first forms in a later request", async () => {
    let loops = false;
    const container = createContainer()
      .registerScoped("a", () => idle().then(() => loops && container.resolve("b")))
      .registerScoped("b", styles.deps("a"));
    const serve = () => container.runInScope(() => container.resolve("a"));
    expect(await serve()).toBe(false);

    loops = true;
    expect(await rejectionOf(serve())).toMatchObject({ code: "CYCLE", path: [..."aba"] });
  });

  it("is seen across two containers", async () => {
    const first = createContainer().registerLazy("a", () => idle().then(() => second.resolve("b")));
    const second = createContainer().registerLazy("b", () => idle().then(() => first.resolve("a")));
    expect(await rejectionOf(first.resolve("a"))).toMatchObject({
      code: "CYCLE",
      path: [..."aba"],
    });
  });

  it.each(["registerLazy", "registerTransient"])("is not a diamond of %s", async (method) => {
    const container = createContainer()[method]("base", () => idle().then(() => 1));
    for (const side of ["left", "right"])
      container[method](side, styles["context.resolve after an await"]("base"));
    container[method]("top", { deps: ["left", "right", "base"], create: (a, b, c) => a + b + c });
    expect(await Promise.all([container.resolve("top"), container.resolve("top")])).toEqual([3, 3]);
  });

  it("is not a wait that the constructor has already given up", async () => {
    const slow = gate();
    const container = createContainer()
      .registerLazy("a", async () => {
        const controller = new AbortController();
        const waiting = container.ref("b").resolve({ signal: controller.signal });
        controller.abort();
        await rejectionOf(waiting);
        slow.open();
        await idle();
        return "a";
      })
      .registerLazy("b", ({ resolve }) => slow.promise.then(() => resolve("a")));
    const b = container.resolve("b");
    expect(await Promise.all([container.resolve("a"), b])).toEqual(["a", "a"]);
  });
});

describe.each(["before", "by"])("the start hook of a key that is built %s start()", (when) => {
  function wired(start, handler = styles.deps("bus")) {
    const wire = (registry) =>
      registry
        .registerLazy("handler", handler)
        .registerEager("bus", { deps: [ref("handler")], create: (held) => held, start });
    return when === "before"
      ? wire(createContainer())
      : createContainer({ modules: [defineModule("m", wire)] });
  }
  const cycle = { code: "CYCLE", path: ["bus", "handler", "bus"] };

  it.each([
    ["gets", (handler) => handler.get()],
    ["awaits", (handler) => handler.resolve()],
    ["later awaits", (handler) => idle().then(() => handler.resolve())],
  ])("is on a cycle if it %s its own dependent", async (_, hook) => {
    const start = vi.fn(hook);
    expect((await rejectionOf(wired(start).start())).errors).toMatchObject([cycle]);
    expect(start).toHaveBeenCalledOnce();
  });

  it("is on a cycle if it awaits a key that comes after it", async () => {
    const container = wired((handler) => handler.resolve(), styles.after("bus"));
    expect((await rejectionOf(container.start())).errors).toMatchObject([cycle]);
  });

  it("is on a cycle if it joins a build that already waits for it", async () => {
    const container = wired((handler) => idle().then(() => handler.resolve()));
    const starting = rejectionOf(container.start());
    await container.tryResolve("handler");
    expect((await starting).errors).toMatchObject([{ code: "CYCLE" }]);
  });

  it("may ask for its own dependent if it returns without waiting", async () => {
    let asked;
    await wired((handler) => void (asked = handler.resolve())).start();
    await expect(asked).resolves.toBe(1);
  });
});

it.each(["resolve", "use"])(
  "lets a synchronous constructor call %s on a ref back",
  async (call) => {
    let asked;
    const container = createContainer()
      .registerLazy("a", {
        deps: [ref("b")],
        create: (b) => void (asked = call === "use" ? b.use((value) => value) : b.resolve()),
      })
      .registerLazy("b", styles.deps("a"));
    container.get("a");
    await expect(asked).resolves.toBe(1);
  },
);
