/** What people who know the container of the Go framework trinity look for. */
import { createContainer, key, ref } from "@switchgear/core";
import type { Ref } from "@switchgear/core";
import { expect, it, vi } from "vitest";

const Transaction = key<string>("transaction");
const Batch = key<string[]>("batch");

class Orders {
  static inject = { transaction: Transaction };
  transaction!: string;
}

const pool = () =>
  createContainer().registerPooled(Batch, {
    create: (): string[] => [],
    reset: (batch) => batch.splice(0),
    max: 2,
  });

it("lends each pooled instance to one user, and lends it again, cleaned, once released", async () => {
  await using container = pool();
  const first = await container.acquire(Batch);
  await using second = await container.acquire(Batch);
  expect(second.value).not.toBe(first.value);

  first.value.push("private");
  const waiting = container.acquire(Batch);
  await first.release();
  await using third = await waiting;
  expect(third.value).toBe(first.value);
  expect(third.value).toEqual([]);
});

it("releases what a request borrowed when its scope closes", async () => {
  await using container = pool();
  const borrowed = await container.runInScope((scope) => {
    scope.get(Batch).push("private");
    expect(scope.get(Batch)).toEqual(["private"]);
    return scope.get(Batch);
  });
  await using lease = await container.acquire(Batch);
  expect(lease.value).toBe(borrowed);
  expect(borrowed).toEqual([]);
});

it("checks its own wiring, reporting every fault and building nothing", () => {
  const create = vi.fn();
  const container = pool()
    .registerLazy(Orders)
    .registerLazy("hoarder", { deps: [Batch], create });
  expect(() => container.validate()).toThrow(
    expect.objectContaining({
      code: "VALIDATION_FAILED",
      errors: [
        expect.objectContaining({ code: "NOT_REGISTERED", path: ["Orders", "transaction"] }),
        expect.objectContaining({ code: "CAPTIVE", path: ["hoarder", "batch"] }),
      ],
    }),
  );
  expect(create).not.toHaveBeenCalled();
});

it("overrides a field for one call", async () => {
  const container = createContainer().registerSingleton(Transaction, "autocommit");
  expect(await container.make(Orders, { transaction: "tx-1" })).toEqual({ transaction: "tx-1" });
  expect(await container.make(Orders)).toEqual({ transaction: "autocommit" });
});

it("overrides a key for one call, at any depth", async () => {
  const container = createContainer()
    .registerSingleton(Transaction, "autocommit")
    .registerTransient(Orders)
    .registerTransient("checkout", { deps: [Orders], create: (orders) => orders.transaction });
  const inTransaction = await container.runInScope((scope) => {
    scope.override(Transaction, "tx-1");
    return scope.resolve("checkout");
  });
  expect([inTransaction, container.get("checkout")]).toEqual(["tx-1", "autocommit"]);
});

it("lets two components refer to each other", () => {
  const Customers = key<{ invoices: Ref<unknown> }>("customers");
  const Invoices = key<{ customers: unknown }>("invoices");
  const container = createContainer()
    .registerLazy(Customers, { deps: [ref(Invoices)], create: (invoices) => ({ invoices }) })
    .registerLazy(Invoices, { deps: [Customers], create: (customers) => ({ customers }) });
  container.validate();

  const customers = container.get(Customers);
  expect(customers.invoices.get()).toBe(container.get(Invoices));
  expect(container.get(Invoices).customers).toBe(customers);
});
