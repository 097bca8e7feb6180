import { decodingsOf } from "./decodings.js";
import { findByFormat } from "./formats.js";
import { addKnownValue, addPublicName, isWordLike } from "./known-values.js";
import { isCountName, isDescriptiveName, isSecretName } from "./names.js";
import { hideSpans } from "./span.js";
import { webhookSecrets } from "./webhooks.js";

const MAX_DEPTH = 100;
/** Values that say where a secret is kept. */
const LOCATIONS = [
  // A path in lower case only, which base64 with slashes in it never is.
  /^(?=.{1,256}$)\.{0,2}(?:\/[a-z\d._-]+){2,}$/,
  /^(?=.{1,256}$)~(?:\/[\w.-]+){2,}$/,
  /^(?=.{1,256}$)(?:[A-Z]:|~)?[\w.-]*(?:[\\/][\w .-]+)+\.(?:json|ya?ml|pem|key|p12|pfx|txt)$/,
  /^arn:aws[\w:/.+=@-]+$/,
];

/**
 * Makes `redact` hide the secrets in `settings` wherever they turn up in this process, even alone
 * or encoded: the values under a secret's name at any depth, and the credentials within any text,
 * such as a URL's password. A webhook's URL counts too. To hide one value, pass
 * `{ secret: value }`.
 *
 * Values under 6 characters, and those equal to the name of a key, user or host, are left out. The
 * 1,000 values given most recently are kept.
 *
 * @remarks
 * - Fewer values are kept if together they exceed 262,144 characters. A rotated password stays
 *   hidden until it is pushed out, so do not pass a value for each request.
 * - A value over 16,384 characters, a file's path, an ARN and a common default such as `postgres`
 *   are left out too.
 * - A part of a value, or a value that is folded over lines, is not recognised.
 */
export function rememberSecrets(settings: unknown): void {
  const seen = new Set<object>();

  /** `path` ends with the value's name. `within` is whether a section above has a secret's name. */
  function visit(value: unknown, path: readonly string[], within: boolean): void {
    const name = path.at(-1) ?? "";
    const secret = isSecretName(path.slice(-2).join(".")) || (within && !isDescriptiveName(name));
    if (typeof value === "string" || value instanceof URL) {
      rememberText(String(value), name, secret);
      webhookSecrets(String(value), path).forEach(addKnownValue);
    } else if (typeof value === "number" || typeof value === "bigint") {
      if (isSecretName(name) && !isCountName(name)) addKnownValue(String(value));
    } else if (typeof value === "object" && value && !seen.has(value) && path.length < MAX_DEPTH) {
      // Only while it is being visited: the same object may be under a secret's name elsewhere.
      seen.add(value);
      for (const [inner, item] of entriesOf(value)) {
        if (inner !== undefined && !secret) addPublicWord(inner);
        visit(item, inner === undefined ? path : [...path, inner], secret);
      }
      seen.delete(value);
    }
  }
  // With a name above it, a setting called `key` is a secret.
  visit(settings, ["config"], false);
}

/** The items of a list have no names, unless they are pairs or `{ name, value }` entries. */
function entriesOf(value: object): [string | undefined, unknown][] {
  if (Array.isArray(value)) {
    const [first, second] = value as unknown[];
    const isPair = value.length === 2 && typeof first === "string" && /^[\w-]+$/.test(first);
    const items = value.map((item): [undefined, unknown] => [undefined, item]);
    return isPair && isSecretName(first) ? [...items, [first, second]] : items;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  // Plain objects are told first, because Node loads all of `fetch` when `Headers` is named.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    // Not `instanceof`: under Jest, a map that Node's core makes is of another realm.
    const isMap = Object.prototype.toString.call(prototype) === "[object Map]";
    const hasPairs = isMap || value instanceof URLSearchParams || value instanceof Headers;
    // An instance of any other class may lead to the whole heap.
    if (!hasPairs) return [];
    return Array.from(value as Iterable<unknown[]>, ([name, item]) => [String(name), item]);
  }
  const { name } = value as { name?: unknown };
  const isEntry = typeof name === "string" && isSecretName(name);
  return Object.entries(value).map(([field, item]) => [
    isEntry && field === "value" ? name : field,
    item,
  ]);
}

function rememberText(text: string, name: string, secret: boolean): void {
  const spans = findByFormat(text);
  for (const [start, end] of spans) {
    const written = text.slice(start, end);
    const [, close = "", quoted] = /^(?=["'{].*(["'}])$).(.*).$/s.exec(written) ?? [];
    const value = quoted?.replaceAll(close + close, close) ?? written;
    for (const decoding of decodingsOf(value)) rememberValue(decoding.text);
  }
  if (secret) {
    if (!LOCATIONS.some((location) => location.test(text))) rememberValue(text);
    if (/cookie/i.test(name)) {
      for (const [, value = ""] of text.matchAll(/=([^\s;]{12,})/g)) addKnownValue(value);
    }
  } else if (isDescriptiveName(name) || text.includes("://")) {
    // The scheme, user, host and database of a URL, or the whole of a setting such as `user`.
    const [address = ""] = hideSpans(text, spans).split("?");
    for (const word of address.split(/[:/@,]/)) addPublicWord(word);
  }
}

/** A header's value turns up without its scheme too, and a file's text without its line break. */
function rememberValue(value: string): void {
  addKnownValue(value.trim());
  const [, scheme, token] = /^(basic|bearer|token|bot|apikey) +(\S+)$/i.exec(value) ?? [];
  if (token === undefined) return;
  addKnownValue(token);
  if (scheme?.toLowerCase() === "basic") addKnownValue(basicPassword(token));
}

function basicPassword(token: string): string {
  try {
    const login = new TextDecoder().decode(Uint8Array.from(atob(token), (it) => it.charCodeAt(0)));
    return login.slice(login.indexOf(":") + 1);
  } catch {
    return "";
  }
}

function addPublicWord(word: string): void {
  if (isWordLike(word)) addPublicName(word);
}
