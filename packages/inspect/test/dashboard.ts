import type { Container } from "@switchgear/core";
import type { Browser, Locator } from "playwright-core";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from "vitest";
import { serveInspect, type ServeInspectOptions } from "../src/index.js";
import { chromiumPath, launchChromium } from "./chromium.js";

/** Gives a suite one Chromium, and returns the way to open a container's dashboard in it. */
export function useDashboard() {
  const absent = !chromiumPath && process.env.CI !== "true";
  let browser: Browser | undefined;
  beforeAll(async () => {
    if (!absent) browser = await launchChromium();
  });
  beforeEach(({ skip }) => skip(absent, "no Chromium on the PATH, and CHROMIUM_PATH is not set"));
  afterAll(() => browser?.close());

  /** `before` runs once the endpoint serves, and before anybody has the page open. */
  return async function open(
    container: Container,
    { before, ...options }: Partial<ServeInspectOptions> & { before?: () => Promise<void> } = {},
    hash = "",
  ) {
    const server = await serveInspect(container, { auth: "none", ...options });
    if (!browser) throw new Error("Chromium is not running.");
    const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } });
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && !message.text().startsWith("Failed to load resource")) {
        problems.push(message.text());
      }
    });
    onTestFinished(async () => {
      await page.close();
      await container.close();
      expect(problems).toEqual([]);
    });
    await before?.();
    await page.goto(server.url.slice(0, -1) + hash);
    return { page, server, panel: (name: string) => page.getByRole("region", { name }) };
  };
}

export const textOf = (locator: Locator) =>
  expect.poll(() => locator.innerText(), { timeout: 20_000 });
