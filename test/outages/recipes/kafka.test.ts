import { EventEmitter } from "node:events";
import { connect } from "node:net";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { failureOf, ownedByTest, proxyTo, watchSockets } from "../../../packages/infra/test/rig.js";
import { findBinaries, startKafkaMock } from "../../../packages/testbed/src/index.js";
import { loadRecipe } from "../../docs/load-recipe.js";

const { missing, title } = findBinaries("kafka");

const JOIN_GROUP = "11";

/** Long enough for an open circuit and a rebalance. */
const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

interface Options {
  bill?: (order: string) => unknown;
  /** Leaves out the consumer, and the supervisor, whose short checks would replace a slow producer. */
  producerOnly?: boolean;
}

async function setUp({ bill = () => {}, producerOnly = false }: Options = {}) {
  // kafkajs has other defaults for its retries when this is "test".
  vi.stubEnv("NODE_ENV", "production").stubEnv("KAFKAJS_NO_PARTITIONER_WARNING", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const recipe = await loadRecipe("Kafka");
  const broker = await ownedByTest(startKafkaMock());
  const proxy = await proxyTo(broker.url);
  /** Emits the API key of each request, just before it is sent. */
  const requests = new EventEmitter();
  const config = {
    brokers: [new URL(proxy.url).host],
    // The broker advertises its own address, which would lead past the proxy.
    socketFactory({ onConnect }) {
      const socket = connect(proxy.port, "127.0.0.1", onConnect);
      const write = socket.write.bind(socket);
      return Object.assign(socket, {
        write(request: Buffer) {
          requests.emit(String(request.readInt16BE(4)));
          return write(request);
        },
      });
    },
    requestTimeout: 7000,
    logLevel: 0,
  };
  const timing = { sessionTimeout: 6000, heartbeatInterval: 500, maxWaitTimeInMs: 100 };
  const billed: string[] = [];
  const module = recipe.kafkaModule(
    config,
    { groupId: "billing", ...timing },
    async ({ message }) => {
      await bill(String(message.value));
      billed.push(String(message.value));
    },
  );
  const openSockets = watchSockets(proxy.port);
  const container = recipe.createContainer({ modules: [module] });
  onTestFinished(() => container.close());
  const { kafka_producer, kafka_consumer_group } = recipe.keys;
  if (producerOnly) container.unregister(kafka_consumer_group);
  await container.start();
  if (!producerOnly) recipe.supervise(container, { intervalMs: 200, healthTimeoutMs: 1000 });

  const consumer = () => (producerOnly ? undefined : container.peek(kafka_consumer_group));
  const commits: unknown[] = [];
  consumer()?.on("consumer.commit_offsets", (event) => commits.push(event));
  return {
    proxy,
    container,
    billed,
    commits,
    requests,
    openSockets,
    isUnavailable: recipe.isUnavailable,
    producer: () => container.peek(kafka_producer),
    consumer,
    send: (value: string) =>
      container.use(kafka_producer, (producer) =>
        producer.send({ topic: "orders", messages: [{ key: "customer", value }] }),
      ),
  };
}

describe.skipIf(missing)(title, () => {
  it("resumes from the group's offsets after a cut, with a new producer and consumer", async () => {
    let cut = false;
    const rig = await setUp({
      async bill(order) {
        if (order !== "uncommitted" || cut) return;
        cut = true;
        await confirmed;
        proxy.refuse();
      },
    });
    const { proxy, container, billed, commits, isUnavailable, send, producer, consumer } = rig;
    await send("committed");
    await eventually(() => expect(commits).not.toEqual([]));
    const [oldProducer, oldConsumer] = [producer(), consumer()];

    const confirmed = send("uncommitted");
    await eventually(() => expect(billed).toContain("uncommitted"));
    expect(await failureOf(send("during"))).toSatisfy(isUnavailable);
    await eventually(() => expect([producer(), consumer()]).toEqual([undefined, undefined]));
    expect((await container.health()).status).toBe("degraded");
    expect(await failureOf(send("during"))).toSatisfy(isUnavailable);

    proxy.restore();
    await eventually(() => send("after"));
    await eventually(() => expect(billed).toContain("after"));
    expect(billed).toEqual(["committed", "uncommitted", "uncommitted", "after"]);
    expect(producer()).not.toBe(oldProducer);
    expect(consumer()).not.toBe(oldConsumer);

    await container.close();
    await eventually(() => expect(rig.openSockets()).toBe(0));
  });

  it("takes a silent broker as unavailable, and goes on when it answers again", async () => {
    const { proxy, billed, isUnavailable, send, producer } = await setUp();
    await send("before");
    const oldProducer = producer();
    proxy.blackHole();
    expect(await failureOf(send("during"))).toSatisfy(isUnavailable);
    proxy.restore();
    await eventually(() => send("after"));
    await eventually(() => expect(new Set(billed)).toEqual(new Set(["before", "after"])));
    expect(producer()).not.toBe(oldProducer);
  });

  it("does not keep a producer whose first request got no answer", async () => {
    const { proxy, isUnavailable, send } = await setUp({ producerOnly: true });
    proxy.blackHole();
    // kafkajs's connect() resolves once the socket is open, even if the broker never speaks.
    const failure = await failureOf(send("during"));
    proxy.restore();
    await eventually(() => send("after"));
    expect(failure).toSatisfy(isUnavailable);
  });

  it("fails the health check of an idle producer whose broker is silent", async () => {
    const { proxy, container, send } = await setUp({ producerOnly: true });
    await send("before");
    proxy.blackHole();
    const { components } = await container.health({ timeoutMs: 30_000 });
    expect(components).toMatchObject([{ key: "kafka_producer", status: "down" }]);
  });

  it("does not keep a consumer that was cut off as it joined the group", async () => {
    const { proxy, container, billed, requests, send } = await setUp();
    requests.once(JOIN_GROUP, () => proxy.refuse());
    // kafkajs's run() resolves even when joining fails.
    await container.invalidate("kafka_consumer_group");
    await eventually(() => expect(requests.listenerCount(JOIN_GROUP)).toBe(0));
    proxy.restore();
    await eventually(() => send("after"));
    await eventually(() => expect(billed).toEqual(["after"]));
  });

  it("replaces a consumer whose handler keeps failing, and skips no message", async () => {
    let broken = true;
    const { billed, send, consumer } = await setUp({
      bill(order) {
        if (broken && order === "first") throw new Error("card declined");
      },
    });
    const oldConsumer = consumer();
    await send("first");
    await send("second");
    await eventually(() => expect(consumer()).not.toBe(oldConsumer));
    expect(billed).toEqual([]);
    broken = false;
    await eventually(() => expect(billed).toEqual(["first", "second"]));
  });
});
