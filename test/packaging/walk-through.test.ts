import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, inject, it, onTestFinished } from "vitest";
import { chromiumPath, launchChromium } from "../../packages/inspect/test/chromium.js";
import { freePort } from "../../packages/testbed/src/index.js";
import { readPage, type Block } from "../docs/pages.js";
import { exec } from "./exec.js";
import { Terminal } from "./terminal.js";

const shop = join(inject("folder"), "shop");
const tarballs = join(inject("folder"), "whole");
const terminals: Terminal[] = [];

/** What the page says, and what stands for it here. */
const substitutes = new Map([
  ["/path/to/switchgear-0.1.0.tgz", join(tarballs, readdirSync(tarballs)[0]!)],
]);
for (const port of ["4001", "4002", "5433", "9001", "9002"]) {
  substitutes.set(port, String(await freePort()));
}
const local = (text: string) =>
  text.replace(new RegExp([...substitutes.keys()].join("|"), "g"), (it) => substitutes.get(it)!);

it("works as the page says, from an empty folder", { timeout: 900_000 }, async ({ annotate }) => {
  mkdirSync(shop);
  for (const block of readPage("docs/walk-through.md").blocks) {
    await follow({ ...block, text: local(block.text) });
    if (!block.mark?.startsWith("interrupt")) continue;
    if (chromiumPath || process.env.CI === "true") await expectOutageOnDashboard();
    else await annotate("The dashboard was not looked at: there is no Chromium.", "warning");
  }

  const services = terminals.filter(({ command }) => command.endsWith("main.ts"));
  expect(services).toHaveLength(2);
  for (const service of services) {
    await service.interrupt();
    expect(service.output).toMatch(/Closing on SIGINT\.\s*$/);
  }
});

async function follow({ language, text, file, mark }: Block) {
  const lines = text.trim().split("\n");
  const interrupted = /^interrupt: (.+)/.exec(mark ?? "")?.[1];
  if (interrupted)
    await terminals.find(({ command }) => command.includes(interrupted))!.interrupt();

  if (file) {
    mkdirSync(dirname(join(shop, file)), { recursive: true });
    writeFileSync(join(shop, file), text);
  } else if (mark === "keeps running") {
    terminals.push(...lines.map((command) => new Terminal(shop, command)));
  } else if (language === "console") {
    for (const exchange of text.split(/^\$ /m).slice(1)) await expectPrinted(exchange);
  } else {
    expect(language).toBe("sh");
    for (const command of lines) await exec(shop, "sh", "-c", command);
  }
}

/** Repeats a command until it prints the lines after it, where `…` is anything. */
async function expectPrinted(exchange: string) {
  const [command, ...lines] = exchange.trim().split("\n");
  const pattern = lines
    .join("\n")
    .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
    .replace(/ +/g, " +")
    .replaceAll("…", ".*");
  const run = async () => {
    const terminal = new Terminal(shop, command!);
    await terminal.ended;
    return terminal.output.trim();
  };
  await expect.poll(run, { timeout: 60_000, interval: 500 }).toMatch(new RegExp(`^${pattern}$`));
}

async function expectOutageOnDashboard() {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(local("http://127.0.0.1:9001"));
  await expect
    .poll(() => page.getByRole("region", { name: "Incidents" }).innerText(), { timeout: 30_000 })
    .toMatch(/database.*ECONNREFUSED.*shelves/s);
}
