import { redact } from "./redact.js";

/** What went wrong. Branch on this, never on a message. */
export type ErrorCode =
  | "NOT_REGISTERED"
  | "DUPLICATE"
  | "CYCLE"
  | "CAPTIVE"
  | "SCOPE_REQUIRED"
  | "NOT_READY"
  | "CONSTRUCTION_FAILED"
  | "TIMEOUT"
  | "CIRCUIT_OPEN"
  | "OVERLOADED"
  | "CLOSED"
  | "VALIDATION_FAILED"
  | "START_FAILED"
  | "CLOSE_FAILED"
  | "LIMIT_EXCEEDED"
  | "INVALID_ARGUMENT";

/** The optional fields of a {@link SwitchgearError}. */
export interface SwitchgearErrorOptions {
  key?: string | undefined;
  path?: readonly string[] | undefined;
  cause?: unknown;
  errors?: readonly SwitchgearError[] | undefined;
  retryAfterMs?: number | undefined;
}

/** The parts of a message that stay the same while its path grows. */
interface Wording {
  readonly headline: string;
  /** Set once a build has put its name to the error; empty if its site is unknown. */
  readonly origin?: string;
}

// In the global registry, so that two copies of this package recognise each other's errors.
const WORDING = /* @__PURE__ */ Symbol.for("switchgear.error");

/**
 * Every error that Switchgear raises. Thrown from a constructor, it keeps its code, gains the key
 * and path, and is not retried. Its message is redacted; its `cause` is not.
 */
export class SwitchgearError extends Error {
  override readonly name = "SwitchgearError";
  readonly code: ErrorCode;
  /** The name of the key at fault. */
  readonly key: string | undefined;
  /** Key names, from the one asked for to the one at fault. */
  readonly path: readonly string[];
  /** Each failure, where one call met several. */
  readonly errors: readonly SwitchgearError[];
  /** For `CIRCUIT_OPEN`, the time until the next trial. */
  readonly retryAfterMs: number | undefined;

  constructor(code: ErrorCode, message: string, options: SwitchgearErrorOptions = {}) {
    super(redact(message), "cause" in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.path = options.path ?? (options.key === undefined ? [] : [options.key]);
    this.key = options.key ?? this.path.at(-1);
    this.errors = options.errors ?? [];
    this.retryAfterMs = options.retryAfterMs;
    word(this, { headline: this.message });
  }

  /** Also true for the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SwitchgearError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && Object.hasOwn(value, WORDING);
  }
}

function word(error: SwitchgearError, value: Wording): void {
  Object.defineProperty(error, WORDING, { value, configurable: true });
}

/** The message without its path and site. */
export function wordingOf(error: SwitchgearError): Wording {
  return Reflect.get(error, WORDING) as Wording;
}

/**
 * The same failure, as seen from a key that needed what failed. It is a new error because builds
 * are shared: each dependent has a path of its own.
 */
export function seenFrom(
  dependent: { readonly name: string; readonly site: string | undefined },
  error: SwitchgearError,
): SwitchgearError {
  const { name } = dependent;
  const path = [name, ...error.path];
  // A key on a cycle tells it from where it stands, once round.
  if (error.code === "CYCLE" && error.path.includes(name)) path.length = path.indexOf(name, 1) + 1;

  let wording = wordingOf(error);
  wording = wording.origin === undefined ? blame(dependent, wording.headline) : wording;
  const { errors, retryAfterMs } = error;
  const cause = "cause" in error ? { cause: error.cause } : undefined;
  const pathLine = path.length > 1 ? `\n  path: ${abridge(path).join(" → ")}` : "";
  const message = wording.headline + pathLine + wording.origin;
  const seen = new SwitchgearError(error.code, message, { path, errors, retryAfterMs, ...cause });
  word(seen, wording);
  return seen;
}

function blame({ name, site }: Parameters<typeof seenFrom>[0], headline: string): Wording {
  return {
    headline: `Cannot build "${name}": ${headline}`,
    origin: site === undefined ? "" : `\n  "${name}" was registered at ${site}`,
  };
}

function abridge(path: string[]): string[] {
  return path.length > 20 ? [...path.slice(0, 10), "…", ...path.slice(-10)] : path;
}

/** One error that lists several. */
export function combine(
  code: ErrorCode,
  headline: string,
  errors: readonly SwitchgearError[],
): SwitchgearError {
  const lines = errors.slice(0, 20).map(({ message }) => `- ${message}`);
  if (errors.length > lines.length) lines.push(`- and ${errors.length - lines.length} more`);
  const [first] = errors;
  return new SwitchgearError(code, [headline, ...lines].join("\n"), {
    errors,
    path: first?.path,
    cause: first !== undefined && "cause" in first ? first.cause : first,
  });
}
