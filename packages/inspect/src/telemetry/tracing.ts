import {
  context,
  SpanStatusCode,
  trace,
  type Context,
  type Span,
  type Tracer,
} from "@opentelemetry/api";
import { SwitchgearError, type Container } from "@switchgear/core";

/**
 * Emits an OpenTelemetry span for each build from now on, as a child of the build that asked for
 * it, or else of the active span. Retries are events on it. Returns the way to stop. A failure sets
 * the span's status. Spans that a constructor's own libraries emit are not placed under it.
 */
export function traceBuilds(container: Container, tracer: Tracer): () => void {
  if (typeof (tracer as Partial<Tracer> | undefined)?.startSpan !== "function") {
    throw new SwitchgearError(
      "INVALID_ARGUMENT",
      'traceBuilds needs an OpenTelemetry tracer, such as trace.getTracer("switchgear").',
    );
  }
  const builds = new Map<number | null, { key: string; span: Span; inside: Context }>();

  const stopListening = container.on((event) => {
    if (event.type === "build:start") {
      const { key, mode } = event;
      const parent = builds.get(event.parentBuildId)?.inside ?? context.active();
      const attributes = { "switchgear.key": key, "switchgear.mode": mode };
      const span = tracer.startSpan(`build ${key}`, { attributes }, parent);
      builds.set(event.buildId, { key, span, inside: trace.setSpan(parent, span) });
    } else if (event.type === "retry") {
      // A retry names its key, not its build, so it cannot be placed among side-by-side builds.
      const [build, other] = [...builds.values()].filter(({ key }) => key === event.key);
      if (other) return;
      build?.span.addEvent("retry", {
        "switchgear.attempt": event.attempt,
        "switchgear.delay_ms": event.delayMs,
        "exception.message": event.error.message,
      });
    } else if ("buildId" in event) {
      const span = builds.get(event.buildId)?.span;
      builds.delete(event.buildId);
      if (event.type === "build:abort") span?.setAttribute("switchgear.aborted", true);
      if (event.type === "build:failure") {
        span?.setAttribute("error.type", event.error.code ?? "_OTHER");
        span?.setStatus({ code: SpanStatusCode.ERROR, message: event.error.message });
      }
      span?.end();
    }
  });

  return () => {
    stopListening();
    for (const { span } of builds.values()) span.end();
    builds.clear();
  };
}
