import { createContainer, defineModule, optional } from "@switchgear/core";
import { resilient, supervise } from "@switchgear/resilience";
import { describe, expect, it } from "vitest";
import { awkwardNames } from "../../test/awkward-names.js";
import { textOf, useDashboard } from "../../test/dashboard.js";
import { startDatabase } from "../../test/database.js";
import { endpointOf, largeService, refuse, usersService } from "../../test/services.js";

it("is served under a policy that allows nothing but its own script, style and origin", async () => {
  const page = await endpointOf(createContainer())("/");
  const policy = page.headers.get("content-security-policy");
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'sha256-[^']+'; style-src 'sha256-[^']+';/,
  );
  expect(policy).not.toMatch(/unsafe|http|\*/);
});

describe("in Chromium", { timeout: 60_000 }, () => {
  const open = useDashboard();

  it("shows whole keys on a phone", async () => {
    const container = usersService(refuse);
    await container.tryResolve("users");
    const { page, panel } = await open(container);
    await page.setViewportSize({ width: 375, height: 800 });
    const key = panel("Components").getByRole("button", { name: "database" });
    expect(await key.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  });

  it("follows an outage from the first failure to the recovery", async () => {
    await using database = await startDatabase();
    const policy = resilient({
      retry: { initialDelayMs: 5 },
      breaker: { failureThreshold: 3, resetTimeoutMs: 3000 },
    });
    const orders = defineModule("orders", (registry) => {
      registry
        .registerEager("database", { create: database.connect, policy })
        .registerEager("orders", { deps: ["database"], create: () => ({}) })
        .registerEager("search", { deps: [optional("orders")], create: () => ({}) });
    });
    const container = createContainer({ modules: [orders], captureSites: true });
    await container.start();
    supervise(container, { intervalMs: 100 });
    const { page, panel, server } = await open(container, { name: "shop", basePath: "/ops" });
    await textOf(panel("Incidents")).toBe("Nothing is down.");

    await database.stop();
    await textOf(panel("Incidents")).toMatch(
      /database is down.*ECONNREFUSED.*1 affected, 1 degraded.*orders.*search.*in 2 s.*Circuit open/s,
    );
    await textOf(panel("Incidents").getByRole("timer")).toBe("in 1 s");
    await panel("Dependencies").getByRole("button", { name: "orders: Affected" }).waitFor();
    await textOf(panel("Details")).toMatch(
      /Last error.*Circuit.*Dependents\s+orders.*dashboard\.test\.ts:\d+/s,
    );
    await textOf(panel("Events")).toContain("database circuit is open");
    await panel("Start-up")
      .getByRole("button", { name: /^database: .*critical path/ })
      .waitFor();
    await expect.poll(() => page.title(), { timeout: 20_000 }).toBe("Down: shop · Switchgear");
    expect(await page.content()).not.toContain("hunter2");

    await database.restart();
    await textOf(panel("Incidents")).toBe("Nothing is down.");
    await panel("Dependencies").getByRole("button", { name: "orders: Ready" }).waitFor();

    await server.close();
    await textOf(page.getByRole("alert")).toContain("The service does not answer");
  });

  it("asks for the token, and keeps it out of the address", async () => {
    const { page, panel } = await open(
      usersService(),
      { auth: { token: "s3+cret" } },
      "#token=wrong",
    );
    await textOf(page.getByRole("alert")).toBe("That token was refused.");
    expect(page.url()).not.toContain("token");
    await page.getByLabel("Token").fill("s3+cret");
    await page.keyboard.press("Enter");
    await textOf(panel("Components")).toContain("database");
    await page.reload();
    await textOf(panel("Components")).toContain("database");
  });

  it("can be searched, walked and acted on by keyboard, and follows the colour scheme", async () => {
    const container = usersService();
    const { page, panel } = await open(container, { actions: true });
    await panel("Components").waitFor();
    await expect
      .poll(async () => {
        await page.keyboard.press("/");
        return page.locator("input:focus").count();
      })
      .toBe(1);
    await page.keyboard.type("store");
    await expect
      .poll(() => panel("Components").locator("tbody button").allInnerTexts())
      .toEqual(["database", "cache"]);
    await panel("Components").getByRole("button", { name: "database" }).focus();
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await textOf(panel("Details").getByRole("heading", { level: 3 })).toMatch(/cache\s+Idle/);

    await panel("Dependencies").getByRole("button", { name: "cache: Idle" }).focus();
    for (const key of ["End", "Enter"]) await page.keyboard.press(key);
    await textOf(panel("Details").getByRole("heading", { level: 3 })).toMatch(/users\s+Idle/);
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await textOf(panel("Details")).toMatch(/Refreshed\..*users\s+Ready/s);
    expect(container.peek("users")).toBeDefined();

    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
    await page.getByRole("button", { name: "Theme" }).press("Enter");
    expect(await background()).toBe(light);
  });

  it("shows awkward names and errors as text, in the page and in the SVG", async () => {
    const container = createContainer();
    for (const name of awkwardNames)
      container.registerLazy(name, () => Promise.reject(new Error(name)));
    const markup = awkwardNames[1]!;
    const { page, panel, server } = await open(container, { name: markup });
    await container.tryResolve(markup);
    await textOf(panel("Incidents")).toContain(`${markup} is down`);
    expect(await panel("Dependencies").locator(".node").count()).toBe(awkwardNames.length);
    expect(await page.locator("img").count()).toBe(0);

    await page.goto(`${server.url}graph?format=svg`);
    expect(await page.locator("img, parsererror").count()).toBe(0);
    expect(await page.locator("text").allTextContents()).toContain(markup);
  });

  it("stays small with 1,000 components, and still reaches each of them", async () => {
    const container = largeService(1000).registerLazy("key-00002", {
      create: refuse,
      replace: true,
    });
    await container.tryResolve("key-00002");
    const { page, panel } = await open(container);
    await textOf(panel("Incidents")).toMatch(/key-00002 is down.*487 affected/s);
    await textOf(panel("Dependencies")).toContain("of 1,000, around key-00002");
    expect(await page.locator("*").count()).toBeLessThan(2000);

    await page.getByRole("searchbox").fill("00999");
    await page.keyboard.press("Enter");
    await textOf(panel("Dependencies")).toContain("around key-00999");
    await textOf(panel("Details")).toMatch(/Because of\s+key-00002/);
  });
});
