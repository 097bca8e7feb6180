export type {
  CallBreakerOptions,
  CallRetryOptions,
  CallsOptions,
  ConcurrencyOptions,
  HedgeOptions,
  RateOptions,
} from "./calls/options.js";
export type { BreakerOptions, ResilientOptions, RetryOptions } from "./policy/options.js";
export { resilient } from "./policy/resilient.js";
export type { RateStore, TurnBooking, TurnRequest } from "./calls/rate/rate-store.js";
export { supervise, type SuperviseOptions, type Supervisor } from "./supervisor/supervise.js";
export { isUnavailable, UnavailableError } from "./unavailable.js";
