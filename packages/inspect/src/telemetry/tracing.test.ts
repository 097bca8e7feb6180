import { context, SpanStatusCode } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import type { Container } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { expect, it, onTestFinished } from "vitest";
import { gate, refuse, usersService } from "../../test/services.js";
import { traceBuilds } from "../index.js";

function traced(container: Container) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const tracer = provider.getTracer("test");
  const stop = traceBuilds(container, tracer);
  const span = (key: string) =>
    exporter.getFinishedSpans().find(({ name }) => name === `build ${key}`);
  return { stop, span, tracer };
}

it("nests a span for each build as the dependencies are", async () => {
  const container = usersService(async () => ({}));
  const { span } = traced(container);
  await container.resolve("users");

  expect(span("users")?.attributes).toEqual({
    "switchgear.key": "users",
    "switchgear.mode": "lazy",
  });
  expect(span("users")?.parentSpanContext).toBeUndefined();
  expect(span("database")?.parentSpanContext).toEqual(span("users")!.spanContext());
  expect(span("cache")?.parentSpanContext).toEqual(span("users")!.spanContext());
});

it("puts a build under the request that caused it", async () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  onTestFinished(() => context.disable());
  const container = usersService(async () => ({}));
  const { span, tracer } = traced(container);
  await tracer.startActiveSpan("GET /users", async (request) => {
    await container.resolve("users");
    expect(span("users")?.parentSpanContext).toEqual(request.spanContext());
  });
});

it("records retries and the failure, without secrets", async () => {
  await using container = usersService(refuse, resilient({ retry: { initialDelayMs: 1 } }));
  const { span } = traced(container);
  await container.tryResolve("database");

  const { status, events, attributes } = span("database")!;
  expect(status).toEqual({
    code: SpanStatusCode.ERROR,
    message: expect.stringContaining("cannot reach"),
  });
  expect(attributes["error.type"]).toBe("CONSTRUCTION_FAILED");
  expect(events.map((event) => event.attributes?.["switchgear.attempt"])).toEqual([1, 2]);
  expect(JSON.stringify([status, events])).not.toContain("hunter2");
});

it("ends the span of a build that is given up", async () => {
  const building = gate();
  const container = usersService(() => building.opened);
  const { span } = traced(container);
  const result = container.tryResolve("database");
  const closed = container.close();
  await result;
  building.open();
  await closed;
  expect(span("database")?.attributes["switchgear.aborted"]).toBe(true);
});

it("ends the open spans when it stops, and starts no more", () => {
  const container = usersService(() => gate().opened);
  const { span, stop } = traced(container);
  void container.tryResolve("database");
  stop();
  container.get("cache");
  expect([span("database")?.ended, span("cache")]).toEqual([true, undefined]);
});

it("says what it needs instead of failing in a listener", () => {
  expect(() => traceBuilds(usersService(), {} as never)).toThrow("OpenTelemetry tracer");
});
