import { AckPolicy, jetstreamManager } from "@nats-io/jetstream";
import { connect, nanos } from "@nats-io/transport-node";
import { describe, expect, it, onTestFinished } from "vitest";
import { eventually, failureOf, ownedByTest, proxyTo } from "../../../packages/infra/test/rig.js";
import { findBinaries, startNats } from "../../../packages/testbed/src/index.js";
import { loadRecipe } from "../../docs/load-recipe.js";

const { missing, title } = findBinaries("nats");

/** Runs the recipe behind a proxy. An order counts as billed once `bill` has returned. */
async function setUp(bill: (id: string) => unknown = () => {}) {
  const recipe = await loadRecipe("NATS JetStream");
  const server = await ownedByTest(startNats());
  const proxy = await proxyTo(server.url);
  const admin = await ownedByTest(connect({ servers: server.url, reconnectTimeWait: 50 }));
  const { streams, consumers } = await jetstreamManager(admin);
  await streams.add({ name: "ORDERS", subjects: ["orders.>"] });
  const acknowledged = { ack_policy: AckPolicy.Explicit, ack_wait: nanos(2000) };
  await consumers.add("ORDERS", { durable_name: "billing", ...acknowledged });

  const billed: string[] = [];
  const module = recipe.natsModule(proxy.url, async (message) => {
    await bill(message.json().id);
    billed.push(message.json().id);
  });
  const container = recipe.createContainer({ modules: [module] });
  await container.start();
  recipe.supervise(container, { intervalMs: 100, healthTimeoutMs: 1000 });
  const running = container.run();
  onTestFinished(() => container.close().then(() => running));
  return {
    server,
    proxy,
    container,
    billed,
    isUnavailable: recipe.isUnavailable,
    publish: (id: string, more = {}) =>
      container.use(recipe.Publish, (publish) => publish({ id, ...more })),
    unacknowledged: async () => (await consumers.info("ORDERS", "billing")).num_ack_pending,
  };
}

describe.skipIf(missing)(title, () => {
  it.for(["refuse", "blackHole"] as const)("resubscribes after %s", async (fault) => {
    const { proxy, container, billed, isUnavailable, publish, unacknowledged } = await setUp();
    await publish("before");
    await eventually(() => expect(billed).toEqual(["before"]));
    await expect.poll(unacknowledged).toBe(0);
    const [connection, consumer] = [container.peek("nats"), container.peek("billing")];

    proxy[fault]();
    expect(await failureOf(publish("in flight"))).toSatisfy(isUnavailable);
    await eventually(() => expect(container.peek("nats")).toBeUndefined());
    expect(await failureOf(publish("during"))).toSatisfy(isUnavailable);
    expect((await container.health()).status).toBe("degraded");

    proxy.restore();
    await expect.poll(() => publish("after"), { timeout: 40_000 }).toBeDefined();
    await eventually(() => expect(billed).toEqual(["before", "after"]));
    expect(container.peek("nats")).not.toBe(connection);
    expect(container.peek("billing")).not.toBe(consumer);
    expect(connection.isClosed()).toBe(true);
  });

  it("bills every confirmed order when the cut comes in mid-message", async () => {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const { proxy, container, billed, publish, unacknowledged } = await setUp(() => released);
    const ids = Array.from({ length: 30 }, (_, index) => `order-${index}`);
    for (const id of ids) await publish(id);
    expect(await unacknowledged()).toBeGreaterThan(0);

    proxy.refuse();
    await eventually(() => expect(container.peek("nats")).toBeUndefined());
    release();
    proxy.restore();
    await eventually(() => expect(new Set(billed)).toEqual(new Set(ids)));
    await eventually(async () => expect(await unacknowledged()).toBe(0));
    expect(billed.filter((id) => id === ids[0]).length).toBeGreaterThan(1);
  });

  it("goes on after the server is killed, and bills an order published twice only once", async () => {
    const { server, billed, publish } = await setUp();
    await server.restart();
    await eventually(() => publish("twice"));
    await publish("twice");
    await publish("last");
    await eventually(() => expect(billed).toEqual(["twice", "last"]));
  });

  it("reports a handler's failure, and has the order redelivered", async () => {
    let failures = 1;
    const { container, billed, publish } = await setUp(() => {
      if (failures-- > 0) throw new Error("card declined");
    });
    const notices: string[] = [];
    container.on((event) => event.type === "notice" && notices.push(event.name));
    await publish("retried");
    await eventually(() => expect(billed).toEqual(["retried"]));
    expect(notices).toEqual(["billing_failed"]);
  });

  it("finishes and acknowledges the order in hand when the container closes", async () => {
    let closing: Promise<void> | undefined;
    const { container, billed, publish, unacknowledged } = await setUp(async () => {
      await published;
      closing = container.close();
      await eventually(() => expect(container.state).toBe("closing"));
    });
    const published = publish("last");
    await eventually(() => expect(container.state).toBe("closed"));
    await closing;
    expect(billed).toEqual(["last"]);
    await expect.poll(unacknowledged).toBe(0);
  });

  it("does not take an order that is too large for an outage", async () => {
    const { isUnavailable, publish } = await setUp();
    const error = await failureOf(publish("large", { note: "x".repeat(2 ** 21) }));
    expect(error).toMatchObject({ message: expect.stringContaining("max_payload") });
    expect(error).not.toSatisfy(isUnavailable);
  });
});
