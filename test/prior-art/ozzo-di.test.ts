/** What people who know the Go library ozzo-di look for. */
import { createContainer, key } from "@switchgear/core";
import { expect, it } from "vitest";

const Sender = key<string>("sender");
const Mailer = key<{ send(text: string): string }>("mailer");

class PlainMailer {
  static deps = [Sender] as const;
  constructor(readonly sender: string) {}
  send(text: string) {
    return `${this.sender}: ${text}`;
  }
}

class Signup {
  static inject = { mailer: Mailer };
  mailer!: { send(text: string): string };
}

const mail = () =>
  createContainer()
    .registerSingleton(Sender, "shop")
    .registerLazy(PlainMailer)
    .registerAlias(Mailer, PlainMailer);

it("looks in the parent for what a child lacks, and never the other way", () => {
  const parent = mail();
  const child = parent.createScope().registerSingleton("tenant", "acme");
  expect(child.createScope().get(Mailer)).toBe(parent.get(Mailer));
  expect([child.has("tenant"), parent.has("tenant")]).toEqual([true, false]);
});

it("lets a child cover a key without changing what the parent builds", () => {
  const parent = mail();
  const child = parent.createScope().registerSingleton(Sender, "outlet");
  expect([child.get(Sender), parent.get(Sender)]).toEqual(["outlet", "shop"]);
  expect(child.get(Mailer).send("hello")).toBe("shop: hello");
});

it("registers an implementation as an interface", () => {
  const container = mail();
  expect(container.get(Mailer)).toBe(container.get(PlainMailer));

  container.registerLazy(Mailer.named("bulk"), PlainMailer);
  expect(container.get(Mailer.named("bulk")).send("news")).toBe("shop: news");
});

it("calls a shared provider once, and an unshared one each time", () => {
  let serial = 0;
  const container = createContainer()
    .registerLazy("shared", () => ++serial)
    .registerTransient("unshared", () => ++serial);
  const asked = ["shared", "unshared", "shared", "unshared"];
  expect(asked.map((name) => container.get(name))).toEqual([1, 2, 1, 3]);
});

it("calls a function with its dependencies", async () => {
  expect(await mail().invoke([Mailer], (mailer) => mailer.send("hello"))).toBe("shop: hello");
});

it("injects the fields of an object that already exists", async () => {
  const signup = new Signup();
  await mail().inject(signup);
  expect(signup.mailer.send("welcome")).toBe("shop: welcome");
});

it("makes a class without registering it", async () => {
  const container = mail();
  const signup = await container.make(Signup);
  expect(signup.mailer).toBe(container.get(Mailer));
  expect(await container.make(Signup)).not.toBe(signup);
  expect(container.has(Signup)).toBe(false);
});

it("unregisters a key, which uncovers the parent's", () => {
  const parent = mail();
  const child = parent.createScope().registerSingleton(Sender, "outlet");
  expect(child.unregister(Sender)).toBe(true);
  expect(child.get(Sender)).toBe("shop");
  expect(child.unregister(Sender)).toBe(false);

  parent.unregister(Sender);
  expect(() => child.get(Sender)).toThrow('"sender" is not registered');
});
