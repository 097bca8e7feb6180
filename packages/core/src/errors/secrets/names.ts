// Each pattern is tested on a name in snake case.
const SECRET_ANYWHERE =
  /pass_?(?:word|wd|phrase|code)|pwd|secret(?!ar)|token(?!i[sz])|credential|authori[sz]ation|signature|cookie|(?:api|access|account|private)_?key|sessid|jsessionid/;
const SECRET_AT_END =
  /(?:^|_)(?:(?:db|key|store|ssh|require)?pass|pw|sig|jwt|(?:master)?auth|pin|otp|creds|bearer|salt)_?\d*$|._keys?$/;
/** A key that finds or orders something, and opens nothing. */
const LOOKUP_KEY =
  /(?:^|_)(?:primary|foreign|unique|duplicate|sort|partition|shard|hash|range|row|index|lookup|group|cache|redis|lock|object|s3|bucket|routing|binding|queue|message|idempotency|public|publishable|settings|params|error|err|event)_keys?$/;
/** A last word that makes the name one of a fact about a secret, or of a place. */
const DESCRIPTION =
  /(?:^|_)(?:url|uri|endpoint|host|hostname|port|domain|region|zone|location|path|file|filename|dir|directory|folder|arn|profile|namespace|realm|strategy|stdin|name|user|username|database|type|kind|mode|method|scheme|provider|algorithm|issuer|audience|scopes?|site|prefix|length|size|count|limit|ttl|timeout|age|ms|seconds|expiry|expires|in|at|enabled|required|policy|status|version|error|exception|failed|service|server|store|cache|(?:secrets?)?manager)$/;
const QUANTITY_OR_FLAG = /^(?:max|min|num|has|is|use|no)_/;

export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$2_")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "_")
    .replace(/^_|_$/g, "");
}

/**
 * Whether a field, setting, header or flag of this name holds a secret, in any spelling: `password`,
 * `apiKey`, `X-Auth-Token` and `DB_PASS` do; `tokenUrl`, `maxTokens`, `routingKey` and `key` do not.
 * Of a dotted path the last part counts, or the last two for `stripe.key` and `secret.value`.
 */
export function isSecretName(name: string): boolean {
  // Most names are ruled out here, at a fraction of the cost.
  if (!/pass|pw|secret|token|cred|auth|sig|cookie|key|sess|jwt|pin|otp|bearer|salt/i.test(name)) {
    return false;
  }
  const parts = name.slice(-128).split(".");
  const words = snakeCase(parts.slice(/\.(?:key|value)$/i.test(name) ? -2 : -1).join("_"));
  if (DESCRIPTION.test(words) || QUANTITY_OR_FLAG.test(words)) return false;
  return SECRET_ANYWHERE.test(words) || (SECRET_AT_END.test(words) && !LOOKUP_KEY.test(words));
}

/** Whether the name is of something public, such as `user` or `issuer`, even among credentials. */
export const isDescriptiveName = (name: string): boolean => DESCRIPTION.test(snakeCase(name));

/** Whether a number under this name says how many there are, as in `promptTokens: 1500`. */
export const isCountName = (name: string): boolean => /(?:token|secret|key|cookie)s$/i.test(name);
