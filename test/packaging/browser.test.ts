import { once } from "node:events";
import { readdirSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import express from "express";
import { describe, expect, it, onTestFinished } from "vitest";
import { chromiumPath, launchChromium } from "../../packages/inspect/test/chromium.js";
import { program, Project } from "./project.js";

const core = new Project("core");
const output = "chat on 1, closed 1, page with chat on 2, NOT_REGISTERED, closed 2";

it("installs core with no other package", () => {
  const installed = (path: string) => readdirSync(join(core.folder, "node_modules", path));
  expect(installed(".").filter((name) => !name.startsWith("."))).toEqual(["@switchgear"]);
  expect(installed("@switchgear")).toEqual(["core"]);
});

describe.skipIf(!chromiumPath && process.env.CI !== "true")("core, given a Chromium", () => {
  /** The first thing that a page of the project logs or throws. */
  async function firstMessage(project: Project, html: string): Promise<string> {
    project.write("index.html", `<link rel="icon" href="data:,">${html}`);
    const server = express().use(express.static(project.folder)).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const message = new Promise<string>((resolve, reject) => {
      page.on("console", (logged) => resolve(logged.text())).on("pageerror", reject);
    });
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return (await Promise.all([message, page.goto(url)]))[0];
  }

  it("runs as it is installed, through an import map", async () => {
    const imports = { "@switchgear/core": "/node_modules/@switchgear/core/dist/index.js" };
    const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module" src="${core.write("page.js", program("core-alone.js"))}"></script>`;
    expect(await firstMessage(core, html)).toBe(output);
  });

  it("runs from the one-install package, bundled and minified", async () => {
    const project = new Project("tarball");
    await build({
      absWorkingDir: project.folder,
      entryPoints: [project.write("page.js", program("core-alone.js"))],
      outfile: "page.min.js",
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
    });
    const html = '<script type="module" src="page.min.js"></script>';
    expect(await firstMessage(project, html)).toBe(output);
  });
});
