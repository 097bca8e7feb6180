import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { bundled } from "../../test/bundle.js";
import { folder } from "../../test/folder.js";

const program = bundled(new URL("../../test/service.ts", import.meta.url));

function launch(config: string) {
  const files = folder({ "config.yaml": config });
  const child = spawn(process.execPath, [program.path], { cwd: files.root, env: {} });
  onTestFinished(() => void child.kill("SIGKILL"));
  const seen = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (seen.stdout += chunk));
  child.stderr.on("data", (chunk) => (seen.stderr += chunk));
  const url = () => `http://127.0.0.1:${/port (\d+)/.exec(seen.stdout)?.[1]}`;
  return {
    child,
    files,
    seen,
    url,
    exitCode: once(child, "close").then(([code]) => code),
    get: async () => (await fetch(url())).text(),
    prints: (words: string) =>
      vi.waitFor(() => expect(seen.stdout + seen.stderr).toContain(words), {
        timeout: 15_000,
        interval: 10,
      }),
  };
}

const DATABASE = "database: { url: first }\n";

describe.skipIf(process.platform === "win32")("runApp, where there are POSIX signals", () => {
  it.each(["SIGTERM", "SIGINT"] as const)(
    "drains, disposes and exits with 0 on %s",
    async (signal) => {
      const service = launch(DATABASE);
      await service.prints("Started.");
      const slow = request(service.url(), { method: "POST" });
      slow.write("part");
      const [response] = await once(slow, "response");

      service.child.kill(signal);
      await service.prints("draining");
      expect(service.seen.stdout).not.toContain("database closed");
      slow.end();

      expect(await text(response)).toBe("closing first");
      expect(await service.exitCode).toBe(0);
      expect(service.seen.stdout).toContain("database closed");
    },
  );

  it("keeps serving while closing for the delay, until a second signal forces the exit", async () => {
    const service = launch(`${DATABASE}close: { delayMs: 600000 }`);
    await service.prints("Started.");
    expect(await service.get()).toBe("started first");

    service.child.kill("SIGTERM");
    await service.prints("Closing on SIGTERM.");
    expect(await service.get()).toBe("closing first");

    service.child.kill("SIGTERM");
    expect(await service.exitCode).toBe(143);
  });

  it("exits with 130 when Ctrl-C is pressed again", async () => {
    const service = launch(`${DATABASE}close: { delayMs: 600000 }`);
    await service.prints("Started.");
    const pressing = setInterval(() => service.child.kill("SIGINT"), 50);
    onTestFinished(() => clearInterval(pressing));
    expect(await service.exitCode).toBe(130);
  });

  it("exits with 1, naming the component, when closing outlasts its deadline", async () => {
    const service = launch(`${DATABASE}fault: dispose hangs\nclose: { timeoutMs: 300 }`);
    await service.prints("Started.");
    service.child.kill("SIGTERM");
    expect(await service.exitCode).toBe(1);
    expect(service.seen.stderr).toContain('"database"');
  });

  it("skips the delay and exits with 0 on a signal during start", async () => {
    const service = launch(
      `${DATABASE}fault: start hangs\nclose: { delayMs: 600000, timeoutMs: 2000 }`,
    );
    await service.prints("building");
    service.child.kill("SIGTERM");
    expect(await service.exitCode, service.seen.stderr).toBe(0);
    expect(service.seen.stdout).toContain("database closed");
  });

  it("reloads on SIGHUP, and outlives a broken edit", async () => {
    const service = launch(DATABASE);
    await service.prints("Started.");

    service.files.write("config.yaml", "database: { url: second }");
    service.child.kill("SIGHUP");
    await service.prints("Changed: database.");
    expect(await service.get()).toBe("started second");

    service.files.write("config.yaml", "database: { url: ");
    service.child.kill("SIGHUP");
    await service.prints("config.yaml:1: Not valid YAML");
    expect(await service.get()).toBe("started second");
  });

  it("reports a bad configuration in one message and exits with 1", async () => {
    const service = launch("database: { url: 5 }\nfault: []");
    expect(await service.exitCode).toBe(1);
    expect(service.seen.stderr.trimEnd().split("\n")).toEqual([
      "The configuration has 2 problems:",
      expect.stringContaining("database.url (config.yaml:1)"),
      expect.stringContaining("fault (config.yaml:2)"),
    ]);
  });

  it("reports a failed start once, without a stack or a password, and exits with 1", async () => {
    const service = launch("database: { url: postgres://me:hunter2@down/db }");
    expect(await service.exitCode).toBe(1);
    expect(service.seen.stderr.match(/cannot reach/g)).toHaveLength(1);
    expect(service.seen.stderr).not.toMatch(/hunter2|^\s+at /m);
  });

  it.each([
    ["job fails", 1, "job failed in its run hook: the job broke"],
    ["job ends", 0, "Started."],
  ])("closes by itself when the only %s", async (fault, code, message) => {
    const service = launch(`${DATABASE}fault: ${fault}`);
    expect(await service.exitCode).toBe(code);
    expect(service.seen.stderr).toContain(message);
    expect(service.seen.stdout).toContain("database closed");
  });
});
