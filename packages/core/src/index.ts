export { cutShortOf, type CutShort } from "./container/cut-short.js";
export { createContainer } from "./container/create-container.js";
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
} from "./container/default-container.js";

export { all, optional, ref } from "./keys/forms.js";
export { key, tag } from "./keys/key.js";
export { defineModule } from "./operations/modules.js";

export type { CallContext, CallOptions, WaitOptions } from "./contract/call-options.js";
export type { Container, ContainerOptions, StepwiseReports } from "./contract/container.js";
export type { ContainerEvent, EventDetail, RetireReason } from "./contract/events.js";
export type {
  CallGuard,
  CallLease,
  CallOutcome,
  CallsInfo,
  CircuitState,
  GuardedCall,
  GuardHost,
  HedgeInfo,
  ObservedCall,
  PartitionInfo,
  RateInfo,
} from "./contract/guard.js";
export type { Lease, Override, Ref, Result } from "./contract/handles.js";
export type {
  DeclaredDeps,
  Dependency,
  DependencyForm,
  Key,
  KeyLike,
  MaybeNamed,
  NamedDependencies,
  NamedValues,
  PositionalDeps,
  Resolved,
  RestrictedClass,
  Tag,
} from "./contract/keys.js";
export type {
  CloseOptions,
  HealthOptions,
  ResetOptions,
  RunOptions,
  Selector,
  StartOptions,
} from "./contract/options.js";
export type {
  Policy,
  PolicyBuild,
  PolicyHost,
  PolicyInfo,
  PolicyRunner,
} from "./contract/policy.js";
export type { Constructible, Module, Register, Registry } from "./contract/registry.js";
export type {
  ComponentHealth,
  ContainerState,
  HealthReport,
  RegistrationInfo,
  RegistrationState,
  Steps,
  WiringWarning,
} from "./contract/reports.js";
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
} from "./contract/spec.js";

export { checkDuration, checkOptions } from "./errors/arguments.js";
export { describeError } from "./errors/error-info.js";
export type { ErrorInfo } from "./errors/error-info.js";
export { redact } from "./errors/redact.js";
export { redactJson } from "./errors/redact-json.js";
export { isSecretName } from "./errors/secrets/names.js";
export { rememberSecrets } from "./errors/secrets/remember-secrets.js";
export { suggest } from "./errors/suggest.js";
export { SwitchgearError } from "./errors/switchgear-error.js";
export type { ErrorCode, SwitchgearErrorOptions } from "./errors/switchgear-error.js";
export { printable, printableMessage } from "./introspection/printable.js";
export type { KeyedMessage } from "./introspection/printable.js";
