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
import type { Registration } from "../model/registration.js";
import { isStarted, Phase, scopeTimer } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf } from "../registry/edges.js";
import { visible } from "../registry/lookup.js";
import { callPolicyOf, policyStateOf } from "../registry/policies.js";
import { ignore } from "../timing/later.js";
import { nextTurn } from "./next-turn.js";
import { readyInstances, selected } from "./select.js";

/** How many keys are visited before other work gets a turn. */
const KEYS_A_TURN = 100;

/** One key's health, and what that makes the container's. */
interface Finding {
  component: ComponentHealth;
  effect: HealthReport["status"];
  /** Set if its check failed, which is tolerable if the key uses a call circuit that is not closed. */
  suspect?: Registration;
}

/** The time that a round gives each check. */
interface Deadline {
  readonly timeoutMs: number;
  /** Made once, since thousands of checks can be late together. */
  error?: SwitchgearError;
}

export async function health(scope: Scope, options: HealthOptions = {}): Promise<HealthReport> {
  const { timeoutMs = 5000, only } = options;
  const chosen = only === undefined ? visible(scope) : [...new Set(selected(scope, only))];
  // Not those of the scopes under it: one request's trouble says nothing about the service.
  let unshared: Map<Registration, Instance[]> | undefined;
  const checked = (registration: Registration): Instance[] => {
    const instances = registration.shared
      ? [registration.singleton ?? registration.instance]
      : ((unshared ??= readyInstances(scope)).get(registration) ?? []);
    return instances.filter((instance): instance is Instance => instance?.state === State.Ready);
  };
  const deadline: Deadline = { timeoutMs };
  const sick = new Set<Registration>();
  const examining: Promise<Finding>[] = [];
  for (const registration of chosen.filter(isReported)) {
    if (examining.length > 0 && examining.length % KEYS_A_TURN === 0) await nextTurn();
    const finding = examine(registration, checked(registration), scope, deadline).then(
      (component) => assess(component, registration, sick),
    );
    // It is awaited only once the last check has begun.
    finding.catch(ignore);
    examining.push(finding);
  }
  const findings = await Promise.all(examining);
  const suspects = findings.flatMap(({ suspect }) => suspect ?? []);
  const refused = suspects.length > 0 ? await mayBeRefused(suspects, sick, scope) : undefined;

  let status: HealthReport["status"] = scope.state === "closed" ? "down" : "up";
  for (const { effect, suspect } of findings) {
    if (effect === "up" || status === "down") continue;
    status = suspect && refused?.has(suspect) ? "degraded" : effect;
  }
  const report = { status, components: findings.map(({ component }) => component) };
  if (only === undefined) emit(scope, { type: "health", report });
  return report;
}

function isReported(registration: Registration): boolean {
  const { health, lifecycle } = registration.recipe.options;
  return Boolean(registration.shared || health || lifecycle || callPolicyOf(registration));
}

/** Adds the key to `sick` if its call circuit is not closed. */
function assess(
  examined: ComponentHealth,
  registration: Registration,
  sick: Set<Registration>,
): Finding {
  const openPartitions = openPartitionsOf(registration);
  const component = openPartitions > 0 ? { ...examined, openPartitions } : examined;
  const sickness = callCircuitError(registration);
  // Every replica sees the same sick dependency, and they must not all leave traffic.
  if (sickness !== undefined) {
    sick.add(registration);
    const why = component.error ? {} : ({ error: sickness, onlyCallCircuit: true } as const);
    return { component: { ...component, status: "down", ...why }, effect: "degraded" };
  }
  if (component.status !== "down") {
    return { component, effect: openPartitions > 0 ? "degraded" : "up" };
  }
  const checkFailed = component.checkMs !== null;
  // Unsupervised, only traffic builds a lazy key again, so its failure must not turn traffic away.
  const tolerable =
    !component.critical ||
    (checkFailed ? component.error?.code === "OVERLOADED" : registration.mode === "lazy");
  if (tolerable) return { component, effect: "degraded" };
  return { component, effect: "down", ...(checkFailed && { suspect: registration }) };
}

function openPartitionsOf({ policyState }: Registration): number {
  return policyState?.guard?.describe().partitions?.length ?? 0;
}

function callCircuitError({ policyState, name: key }: Registration): ErrorInfo | undefined {
  const { circuit = "closed", error } = policyState?.guard?.describe() ?? {};
  if (circuit === "closed") return undefined;
  const last = error ? ` Last error: ${error.message}` : "";
  const message = `Its call circuit is ${policyState?.heldOpen ? "held open" : circuit}.${last}`;
  return { code: "CIRCUIT_OPEN", message, key };
}

/**
 * The keys whose checks may have failed only because a guard turned the check's own call away: those
 * that use, at any depth, a key that was `sick` at its own check or is so now.
 */
async function mayBeRefused(
  suspects: Registration[],
  sick: ReadonlySet<Registration>,
  scope: Scope,
) {
  const reached = new Set(suspects);
  const users = new Map<Registration, Registration[]>();
  const refused = new Set<Registration>();
  let visited = 0;
  for (const user of reached) {
    if (++visited % KEYS_A_TURN === 0) await nextTurn();
    if (sick.has(user) || callCircuitError(user) || openPartitionsOf(user) > 0) refused.add(user);
    for (const { target } of edgesOf(user, scope)) {
      if (target === undefined) continue;
      reached.add(target);
      if (users.get(target)?.push(user) === undefined) users.set(target, [user]);
    }
  }
  for (const used of refused) for (const user of users.get(used) ?? []) refused.add(user);
  return refused;
}

async function examine(
  registration: Registration,
  built: Instance[],
  scope: Scope,
  deadline: Deadline,
): Promise<ComponentHealth> {
  const { name: key, critical, shared, failures } = registration;
  const downFor = ({ code, message, key: atFault }: ErrorInfo): ComponentHealth => {
    return { key, status: "down", critical, checkMs: null, error: { code, message, key: atFault } };
  };
  if (shared && failures?.lastBuildFailed) return downFor(failures.lastError);

  // A started container needs its eager keys, and a rebuild can hang for as long as its policy allows.
  if (
    registration.mode === "eager" &&
    built.length === 0 &&
    registration.builds > 0 &&
    isStarted(scope)
  ) {
    return downFor({ code: "NOT_READY", message: "It was retired, and is not yet rebuilt.", key });
  }
  if (failures?.died && built.length === 0) return downFor(failures.lastError);

  const checks = built.flatMap((instance) => {
    const check = hookOf(instance, "health");
    return check ? [(context: HookContext) => inContextOf(instance, check, context)] : [];
  });
  if (checks.length === 0) {
    return { key, status: built.length > 0 ? "up" : "idle", critical, checkMs: null, error: null };
  }
  const began = performance.now();
  const running = checks.map((check) =>
    runCheck(aroundGuard(check, registration), scope, deadline),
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

function runCheck(check: Hook, scope: Scope, deadline: Deadline): Promise<void> {
  const { timeoutMs } = deadline;
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const cancel = scopeTimer(scope, timeoutMs, () => {
      const late = `The health check did not answer within ${timeoutMs} ms.`;
      const error =
        scope.phase === Phase.Open
          ? (deadline.error ??= new SwitchgearError("TIMEOUT", late))
          : closedError();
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
