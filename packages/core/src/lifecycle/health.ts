import { describeError } from "../errors/error-info.js";
import { emit } from "../introspection/emit.js";
import type { ComponentHealth, HealthReport } from "../introspection/reports.js";
import { instancesHolding } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { isLive, lineage, scopeTimer } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { visible } from "../registry/lookup.js";
import { outside } from "../resolution/ambient.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { closedError } from "../errors/refusals.js";
import { hookOf } from "./hooks.js";
import type { Hook } from "./hooks.js";

export async function health(scope: Scope, timeoutMs = 5000): Promise<HealthReport> {
  const registrations = visible(scope).filter(
    ({ shared, recipe: { options } }) => shared || options.health || options.lifecycle,
  );
  const components = await Promise.all(registrations.map((one) => examine(one, scope, timeoutMs)));

  let status: HealthReport["status"] = scope.state === "closed" ? "down" : "up";
  for (const [index, component] of components.entries()) {
    if (component.status !== "down" || status === "down") continue;
    // Only traffic makes a lazy key try again, so its failed build must not turn traffic away.
    const onDemand = component.checkMs === null && registrations[index]!.mode === "lazy";
    status = component.critical && !onDemand ? "down" : "degraded";
  }
  const report = { status, components };
  emit(scope, { type: "health", report });
  return report;
}

async function examine(
  registration: Registration,
  scope: Scope,
  timeoutMs: number,
): Promise<ComponentHealth> {
  const { name: key, critical, shared, trouble } = registration;
  // Not those of the scopes under it: one request's trouble says nothing about the service.
  const isOurs = (one: Instance) =>
    one.registration === registration && lineage(scope).includes(one.scope);
  const candidates = shared
    ? [registration.base ?? registration.instance]
    : instancesHolding(registration).filter(isOurs);
  const built = candidates.filter((one): one is Instance => one?.life === "live" && one.ready);
  if (shared && trouble?.failing) {
    const { code, message, key: atFault } = trouble.lastError;
    return { key, status: "down", critical, checkMs: null, error: { code, message, key: atFault } };
  }

  // A started container needs its eager keys, and a rebuild can hang for as long as its policy allows.
  if (
    registration.mode === "eager" &&
    built.length === 0 &&
    registration.builds > 0 &&
    isLive(scope)
  ) {
    const error = { code: "NOT_READY", message: "It was retired, and is not yet rebuilt.", key };
    return { key, status: "down", critical, checkMs: null, error };
  }

  const checks = built.flatMap((instance) => hookOf(instance, "health") ?? []);
  if (checks.length === 0) {
    return { key, status: built.length > 0 ? "up" : "idle", critical, checkMs: null, error: null };
  }
  const began = performance.now();
  const error = await Promise.all(checks.map((check) => runCheck(check, scope, timeoutMs))).then(
    () => null,
    (thrown: unknown) => ({ ...describeError(thrown), key }),
  );
  return {
    key,
    status: error ? "down" : "up",
    critical,
    checkMs: performance.now() - began,
    error,
  };
}

function runCheck(check: Hook, scope: Scope, timeoutMs: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const cancel = scopeTimer(scope, timeoutMs, () => {
      const late = `The health check did not answer within ${timeoutMs} ms.`;
      const error = scope.phase === "open" ? new SwitchgearError("TIMEOUT", late) : closedError();
      reject(error);
      controller.abort(error);
    });
    outside(async () => {
      const result: unknown = await check({ signal: controller.signal });
      if (result === false) throw new Error("The health check returned false.");
    })
      .finally(cancel)
      .then(resolve, reject);
  });
}
