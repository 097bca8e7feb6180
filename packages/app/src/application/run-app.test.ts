import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { bundled } from "../../test/bundle.js";
import { folder } from "../../test/folder.js";

const program = bundled(new URL("../../test/service.ts", import.meta.url));

/** `preload` is code that runs first, in the service's process. `script` is one for npm to run. */
function launch(config: string, { preload = "", script = "" } = {}) {
  const scripts = { start: "exec node service.mjs", nested: "exec npm start" };
  const files = folder({
    "config.yaml": config,
    "package.json": JSON.stringify({ scripts }),
    "preload.mjs": preload,
    "service.mjs": `import "./preload.mjs"; import ${JSON.stringify(pathToFileURL(program.path))};`,
  });
  const child = spawn(
    script ? "npm" : process.execPath,
    script ? ["run", script] : ["service.mjs"],
    {
      cwd: files.root,
      env: { PATH: process.env.PATH, HOME: files.root, npm_config_update_notifier: "false" },
      detached: true,
    },
  );
  const signalGroup = (signal: NodeJS.Signals) => void process.kill(-child.pid!, signal);
  onTestFinished(() => {
    if (child.exitCode === null && child.signalCode === null) signalGroup("SIGKILL");
  });
  const seen = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (seen.stdout += chunk));
  child.stderr.on("data", (chunk) => (seen.stderr += chunk));
  const url = () => `http://127.0.0.1:${/port (\d+)/.exec(seen.stdout)?.[1]}`;
  return {
    child,
    signalGroup,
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

    const repeating = setInterval(() => service.child.kill("SIGTERM"), 50);
    onTestFinished(() => clearInterval(repeating));
    expect(await service.exitCode).toBe(143);
  });

  it.each([
    ["SIGTERM", "start"],
    ["SIGINT", "start"],
    ["SIGTERM", "nested"],
  ] as const)("closes in full on one %s to the group of npm run %s", async (signal, script) => {
    const service = launch(`${DATABASE}close: { delayMs: 300 }`, { script });
    await service.prints("Started.");
    service.signalGroup(signal);
    await service.exitCode;
    expect(service.seen.stdout).toMatch(/draining\ndatabase closed\nexit 0\n$/);
  });

  it.each(["SIGINT", "SIGTERM"] as const)(
    "takes %s for an echo, though a blocking hook has it read late",
    async (echo) => {
      const service = launch(`${DATABASE}fault: stop blocks`);
      await service.prints("Started.");
      service.child.kill("SIGINT");
      await service.prints("blocking");
      service.child.kill(echo);
      // The length of the block is the input: longer than the time that echoes are given.
      await pause(1_200);
      service.files.write("go", "");
      expect(await service.exitCode).toBe(0);
      expect(service.seen.stdout).toContain("database closed");
    },
  );

  it("exits with 130 when Ctrl-C is pressed again under npm", async () => {
    const service = launch(`${DATABASE}close: { delayMs: 600000 }`, { script: "start" });
    await service.prints("Started.");
    const pressing = setInterval(() => service.signalGroup("SIGINT"), 50);
    service.child.on("exit", () => clearInterval(pressing));
    await service.exitCode;
    expect(service.seen.stdout).toContain("exit 130");
  });

  it.each([
    ["job ends", 3],
    ["job fails", 1],
  ])("with a process.exitCode of 3, when the %s, exits with %i", async (fault, code) => {
    const service = launch(`${DATABASE}fault: ${fault}`, { preload: "process.exitCode = 3;" });
    expect(await service.exitCode).toBe(code);
  });

  it("keeps process.exitCode on a signal", async () => {
    const service = launch(DATABASE, { preload: "process.exitCode = 3;" });
    await service.prints("Started.");
    service.child.kill("SIGTERM");
    expect(await service.exitCode).toBe(3);
  });

  describe("on a crash", () => {
    const THROW = "throw broken();";
    const REJECT = "Promise.reject(broken());";

    async function crash(code: string, { config = "", preload = "", after = "Started." } = {}) {
      const service = launch(DATABASE + config, {
        preload: `${preload}
          const reason = () => new Error("refused");
          const broken = () =>
            new TypeError("no postgres://me:hunter2@db\\nStarted.\\x1b[2J", { cause: reason() });
          process.on("SIGUSR2", () => { ${code} });`,
      });
      await service.prints(after);
      service.child.kill("SIGUSR2");
      return service;
    }

    it.each([
      ["uncaught exception", THROW],
      ["unhandled rejection", REJECT],
    ])(
      "logs an %s with its stack, closes without the delay and exits with 1",
      async (kind, code) => {
        const service = await crash(code, { config: "close: { delayMs: 600000 }" });
        expect(await service.exitCode).toBe(1);
        expect(service.seen.stdout).toContain("draining\ndatabase closed");
        expect(service.seen.stderr.split("\n").slice(1, 3)).toEqual([
          String.raw`Closing on an ${kind}. TypeError: no postgres://me:***@db\nStarted.\u001b[2J: refused`,
          expect.stringMatching(/^ {4}at broken \(.*preload\.mjs:4:\d+\)$/),
        ]);
        expect(service.seen.stderr).toContain("\n  Caused by Error: refused\n    at reason (");
        expect(service.seen.stderr).not.toContain("hunter2");
      },
    );

    it("logs the stack of a cause that is of another realm", async () => {
      const cause = `process.getBuiltinModule("vm").runInNewContext("new RangeError('refused')")`;
      const service = await crash(`throw new Error("broken", { cause: ${cause} });`);
      expect(await service.exitCode).toBe(1);
      expect(service.seen.stderr).toContain("\n  Caused by RangeError: refused\n    at ");
    });

    it.each(['password="abc', "Authorization: Bearer", "token:", "-----BEGIN PRIVATE KEY-----"])(
      "keeps the stack of the message %j, where a secret has no end",
      async (message) => {
        const service = await crash(`throw new Error(${JSON.stringify(message)});`);
        expect(await service.exitCode).toBe(1);
        expect(service.seen.stderr).toMatch(/\n {4}at .*preload\.mjs:5:\d+/);
      },
    );

    it("closes on a thrown value that is no error", async () => {
      const service = await crash("throw null;");
      expect(await service.exitCode).toBe(1);
      expect(service.seen.stderr).toContain("Closing on an uncaught exception. null\n");
    });

    it("keeps to the deadline, and logs only the first crashes", async () => {
      const service = await crash(`for (let n = 0; n < 20; n++) ${REJECT}`, {
        config: "fault: dispose hangs\nclose: { timeoutMs: 300 }",
      });
      expect(await service.exitCode).toBe(1);
      expect(service.seen.stderr.match(/Closing on an/g)).toHaveLength(10);
      expect(service.seen.stderr.match(/not cleanly/g)).toHaveLength(1);
    });

    it("ends a start in progress", async () => {
      const service = await crash(THROW, { config: "fault: start hangs", after: "building" });
      expect(await service.exitCode).toBe(1);
      expect(service.seen.stdout).toContain("database closed");
    });

    it("exits with 1 if it was already closing on a signal", async () => {
      const service = await crash(`process.emit("SIGTERM"); ${THROW}`);
      expect(await service.exitCode).toBe(1);
      expect(service.seen.stdout).toContain("database closed");
    });

    it.each([
      ["uncaughtException", THROW],
      ["uncaughtException", REJECT],
      ["unhandledRejection", REJECT],
    ])("leaves it to the application's %s handler: %s", async (event, code) => {
      const preload = `process.once("${event}", () => console.log("handled"));`;
      const service = await crash(code, { preload });
      await service.prints("handled");
      expect(await service.get()).toBe("started first");
      service.child.kill("SIGTERM");
      expect(await service.exitCode).toBe(0);
    });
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
