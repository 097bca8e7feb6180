export type { Container, ContainerOptions } from "./container.js";
export { createContainer } from "./create-container.js";
export {
  defaultContainer,
  get,
  has,
  registerEager,
  registerLazy,
  registerSingleton,
  registerTransient,
  resolve,
  tryResolve,
} from "./default-container.js";

export { all, optional, ref } from "./keys/forms.js";
export { key, tag } from "./keys/key.js";
export type { Dependency, DependencyForm, Key, KeyLike, Resolved, Tag } from "./keys/key.js";

export { defineModule } from "./registry/modules.js";
export type {
  CircuitState,
  Policy,
  PolicyBuild,
  PolicyHost,
  PolicyInfo,
  PolicyRunner,
} from "./registry/policy.js";
export type { Constructible, Module, Register, Registry } from "./registry/registry.js";
export type {
  BuildOptions,
  Context,
  Decorator,
  Factory,
  HookContext,
  Injectable,
  Mode,
  PoolSpec,
  RegistrationOptions,
  Spec,
  WaitOptions,
} from "./registry/spec.js";

export type { Lease, Override, Ref, Result } from "./resolution/handles.js";
export type {
  CloseOptions,
  HealthOptions,
  ResetOptions,
  RunOptions,
  Selector,
  StartOptions,
} from "./lifecycle/options.js";

export type { CallContext, CallOptions } from "./calls/call-options.js";
export type {
  CallGuard,
  CallLease,
  CallOutcome,
  CallsInfo,
  GuardedCall,
  GuardHost,
  ObservedCall,
} from "./calls/guard.js";

export type { ContainerEvent, EventDetail, RetireReason } from "./introspection/events.js";
export type {
  ComponentHealth,
  ContainerState,
  HealthReport,
  RegistrationInfo,
  RegistrationState,
} from "./introspection/reports.js";

export { checkDuration, checkOptions } from "./errors/arguments.js";
export { describeError } from "./errors/error-info.js";
export type { ErrorInfo } from "./errors/error-info.js";
export { redact } from "./errors/redact.js";
export { suggest } from "./errors/suggest.js";
export { SwitchgearError } from "./errors/switchgear-error.js";
export type { ErrorCode, SwitchgearErrorOptions } from "./errors/switchgear-error.js";
