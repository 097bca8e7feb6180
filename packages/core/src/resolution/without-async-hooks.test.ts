import { expect, it, onTestFinished, vi } from "vitest";
import { createContainer } from "../index.js";

it("builds, and sees what a constructor gets, where there are no async hooks", async () => {
  const absent = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  onTestFinished(() => absent.mockRestore());
  const container = createContainer().registerLazy("db", () => ({}));
  container.registerLazy("repo", () => ({ db: container.get("db") }));
  const { db } = await container.resolve("repo");
  await container.invalidate("db");
  expect(container.get("repo").db).not.toBe(db);
  expect(absent).toHaveBeenCalled();
});
