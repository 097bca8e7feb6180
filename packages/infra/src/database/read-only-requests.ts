import { statementsOf } from "./statements.js";

/** Spares most statements the closer look. */
const RELEVANT =
  /read[\s_]+(only|write)|\b(begin|transaction|commit|rollback|abort|discard|reset)\b|(^|;)\s*end\b/i;

const MODE = /^(?:begin|start transaction|set (?:\w+ )*?transaction)\b.*\bread (only|write)\b/;
const VARIABLE =
  /^(?:set|select set_config)\b.*?(default_)?(?:transaction|tx)_read_only ?(?::?=|to|,) ?(\w+)/;
const BEGIN = /^(begin|start transaction)\b/;
const END = /^(commit|rollback|abort|end)\b(?!.*\b(to|and chain)\b)/;
const RESET = /^(discard all|reset (all|default_transaction_read_only))$/;

/**
 * Follows whether a session's statements have asked for it to be read-only. A server can be asked
 * whether it takes writes, but one that takes none cannot say whether the caller had asked as well.
 */
export class ReadOnlyRequests {
  readonly #atLogin: boolean;
  readonly #variableScope: "session" | "transaction";
  #session: boolean;
  #transaction: boolean | undefined;
  #inTransaction = false;

  /** `variableScope` is what the dialect's `transaction_read_only` applies to. */
  constructor(atLogin: boolean, variableScope: "session" | "transaction") {
    this.#variableScope = variableScope;
    this.#atLogin = this.#session = atLogin;
  }

  /** Takes in the next SQL text, and tells whether any part of it runs read-only by request. */
  follow(sql: string): boolean {
    let asked = this.#asked;
    if (!RELEVANT.test(sql)) {
      // Outside a transaction, MySQL's `set transaction` holds for one statement.
      if (!this.#inTransaction) this.#transaction = undefined;
      return asked;
    }
    for (const statement of statementsOf(sql)) {
      this.#apply(statement);
      asked ||= this.#asked;
    }
    return asked;
  }

  get #asked(): boolean {
    return this.#transaction ?? this.#session;
  }

  #apply(statement: string): void {
    if (BEGIN.test(statement)) this.#inTransaction = true;
    if (END.test(statement)) [this.#inTransaction, this.#transaction] = [false, undefined];
    if (RESET.test(statement)) this.#session = this.#atLogin;
    if (/^set (global|@@global)\b/.test(statement)) return;

    const [, mode] = MODE.exec(statement) ?? [];
    if (mode && statement.startsWith("set session ")) this.#session = mode === "only";
    else if (mode) this.#transaction = mode === "only";

    const [, isDefault, value] = VARIABLE.exec(statement) ?? [];
    if (!value) return;
    const on = /^(on|true|yes|1)$/.test(value);
    if (isDefault || this.#variableScope === "session") this.#session = on;
    else this.#transaction = on;
  }
}
