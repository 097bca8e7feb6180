import type { HealthOptions } from "../contract/options.js";
import type { ComponentHealth, HealthReport } from "../contract/reports.js";
import type { HookContext } from "../contract/spec.js";
import { closedError } from "../errors/build-errors.js";
import { describeError } from "../errors/error-info.js";
import type { ErrorInfo } from "../errors/error-info.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { emit } from "../events/emit.js";
import { outside } from "../model/frames.js";
import { hookOf } from "../model/hooks.js";
import type { Hook } from "../model/hooks.js";
import { State } from "../model/instance.js";
import { inContextOf } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { isStarted, Phase, scopeTimer } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf } from "../registry/edges.js";
import { visible } from "../registry/lookup.js";
import { callPolicyOf, policyStateOf } from "../registry/policies.js";
import { readyInstances, selected } from "./select.js";

export async function health(scope: Scope, options: HealthOptions = {}): Promise<HealthReport> {
  const { timeoutMs = 5000, only } = options;
  const chosen = only === undefined ? visible(scope) : [...new Set(selected(scope, only))];
  // Not those of the scopes under it: one request's trouble says nothing about the service.
  let unshared: Map<Registration, Instance[]> | undefined;
  const checked = (registration: Registration): Instance[] => {
    if (!registration.shared) return (unshared ??= readyInstances(scope)).get(registration) ?? [];
    const instance = registration.singleton ?? registration.instance;
    return instance?.state === State.Ready ? [instance] : [];
  };
  const findings = await Promise.all(
    chosen.filter(isReported).map(async (registration) => {
      const component = await examine(registration, checked(registration), scope, timeoutMs);
      return assess(component, registration, scope);
    }),
  );

  let status: HealthReport["status"] = scope.state === "closed" ? "down" : "up";
  for (const { effect } of findings) if (effect !== "up" && status !== "down") status = effect;
  const report = { status, components: findings.map(({ component }) => component) };
  if (only === undefined) emit(scope, { type: "health", report });
  return report;
}

function isReported(registration: Registration): boolean {
  const { health, lifecycle } = registration.recipe.options;
  return Boolean(registration.shared || health || lifecycle || callPolicyOf(registration));
}

/** One key's health, and what that makes the container's. */
function assess(
  component: ComponentHealth,
  registration: Registration,
  scope: Scope,
): { component: ComponentHealth; effect: HealthReport["status"] } {
  const sickness = callCircuitError(registration);
  // Every replica sees the same sick dependency, and they must not all leave traffic.
  if (sickness !== undefined) {
    const why = component.error ? {} : ({ error: sickness, onlyCallCircuit: true } as const);
    return { component: { ...component, status: "down", ...why }, effect: "degraded" };
  }
  if (component.status !== "down") return { component, effect: "up" };
  // Only traffic makes a lazy key try again, so its failed build must not turn traffic away.
  const tolerable =
    !component.critical ||
    (component.checkMs === null
      ? registration.mode === "lazy"
      : mayBeRefused(component, registration, scope));
  return { component, effect: tolerable ? "degraded" : "down" };
}

function callCircuitError({ policyState, name: key }: Registration): ErrorInfo | undefined {
  const { circuit = "closed", error } = policyState?.guard?.describe() ?? {};
  if (circuit === "closed") return undefined;
  const last = error ? ` Last error: ${error.message}` : "";
  const message = `Its call circuit is ${policyState?.heldOpen ? "held open" : circuit}.${last}`;
  return { code: "CIRCUIT_OPEN", message, key };
}

/** Whether its check may have failed only because a guard turned the check's own call away. */
function mayBeRefused({ error }: ComponentHealth, registration: Registration, scope: Scope) {
  const used = (user: Registration) => edgesOf(user, scope).flatMap(({ target }) => target ?? []);
  return error?.code === "OVERLOADED" || inOrder([registration], used).some(callCircuitError);
}

async function examine(
  registration: Registration,
  built: Instance[],
  scope: Scope,
  timeoutMs: number,
): Promise<ComponentHealth> {
  const { name: key, critical, shared, failures } = registration;
  if (shared && failures?.lastBuildFailed) {
    const { code, message, key: atFault } = failures.lastError;
    return { key, status: "down", critical, checkMs: null, error: { code, message, key: atFault } };
  }

  // A started container needs its eager keys, and a rebuild can hang for as long as its policy allows.
  if (
    registration.mode === "eager" &&
    built.length === 0 &&
    registration.builds > 0 &&
    isStarted(scope)
  ) {
    const error = { code: "NOT_READY", message: "It was retired, and is not yet rebuilt.", key };
    return { key, status: "down", critical, checkMs: null, error };
  }

  const checks = built.flatMap((instance) => {
    const check = hookOf(instance, "health");
    return check ? [(context: HookContext) => inContextOf(instance, check, context)] : [];
  });
  if (checks.length === 0) {
    return { key, status: built.length > 0 ? "up" : "idle", critical, checkMs: null, error: null };
  }
  const began = performance.now();
  const running = checks.map((check) =>
    runCheck(aroundGuard(check, registration), scope, timeoutMs),
  );
  const error = await Promise.all(running).then(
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

/** Lets the instance's guarded methods know that they are called by its check. */
function aroundGuard(check: Hook, registration: Registration): Hook {
  return (context) => {
    policyStateOf(registration).checkSignal = context.signal;
    try {
      return check(context);
    } finally {
      policyStateOf(registration).checkSignal = undefined;
    }
  };
}

function runCheck(check: Hook, scope: Scope, timeoutMs: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const cancel = scopeTimer(scope, timeoutMs, () => {
      const late = `The health check did not answer within ${timeoutMs} ms.`;
      const error =
        scope.phase === Phase.Open ? new SwitchgearError("TIMEOUT", late) : closedError();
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
