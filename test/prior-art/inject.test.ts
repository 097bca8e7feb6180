/** What people who know the Go library inject look for: a YAML file picks each implementation. */
import { createApp, defineChoice } from "@switchgear/app";
import { key } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { folder } from "../../packages/app/test/folder.js";

const Printer = key<{ print(text: string): string }>("printer");
const Greeter = key<{ greet(name: string): string }>("greeter");
const dial = vi.fn(() => Promise.reject(new Error("no answer")));

const wiring = {
  printer: defineChoice(Printer)
    .offer("plain", { create: () => ({ print: (text: string) => text }) })
    .offer("framed", {
      params: z.strictObject({ border: z.string().default("*"), width: z.int().default(1) }),
      create({ border, width }) {
        const edge = border.repeat(width);
        return { print: (text: string) => `${edge} ${text} ${edge}` };
      },
    })
    .offer("remote", { create: dial }),
  greeter: defineChoice(Greeter).offer("polite", {
    params: z.strictObject({ word: z.string().default("Hello") }),
    deps: [Printer],
    create: ({ word }, printer) => ({ greet: (name: string) => printer.print(`${word}, ${name}`) }),
  }),
};

async function wire(...layers: string[]) {
  const { path } = folder(Object.fromEntries(layers.map((text, n) => [`${n}.yaml`, text])));
  const app = await createApp({
    defaults: { printer: "plain", greeter: "polite" },
    files: layers.map((_, n) => path(`${n}.yaml`)),
    processEnv: {},
    wiring,
    createPolicy: resilient,
  });
  onTestFinished(app.close);
  return app.container;
}

const greeting = async (...layers: string[]) => (await wire(...layers)).get(Greeter).greet("Ada");

it("uses the default implementations until a file picks others", async () => {
  expect(await greeting()).toBe("Hello, Ada");
  expect(await greeting("printer: { use: framed }")).toBe("* Hello, Ada *");
});

it("passes the file's parameters, and defaults for the rest", async () => {
  const yaml = "printer: { use: framed, params: { width: 3 } }\ngreeter: { params: { word: Hi } }";
  expect(await greeting(yaml)).toBe("*** Hi, Ada ***");
});

it("swaps an implementation in an environment's file", async () => {
  expect(await greeting("printer: { use: framed, params: { width: 3 } }", "printer: plain")).toBe(
    "Hello, Ada",
  );
});

it("shares an instance, or makes one each time, as the file says", async () => {
  const [shared, fresh] = [await wire(), await wire("printer: { mode: transient }")];
  expect(shared.get(Printer)).toBe(shared.get(Printer));
  expect(fresh.get(Printer)).not.toBe(fresh.get(Printer));
});

it("refuses an unknown implementation or a wrong parameter before building anything", async () => {
  await expect(wire("printer: laser")).rejects.toThrow("one of: plain, framed, remote");
  await expect(wire("printer: { use: framed, params: { width: wide } }")).rejects.toThrow(
    "printer.params.width",
  );
});

it("takes retry and breaker settings from the file", async () => {
  const container = await wire(`
printer:
  use: remote
  policy:
    retry: { maxAttempts: 4, initialDelayMs: 1 }
    breaker: { failureThreshold: 4 }`);
  await expect(container.resolve(Printer)).rejects.toThrow("no answer");
  await expect(container.resolve(Printer)).rejects.toMatchObject({ code: "CIRCUIT_OPEN" });
  expect(dial).toHaveBeenCalledTimes(4);

  await expect(wire("printer: { policy: { retry: { maxAtempts: 4 } } }")).rejects.toThrow(
    /printer.policy \(.*0.yaml:1\).*"maxAttempts"/,
  );
});
