import type { Span } from "./span.js";
import { spellingsOf } from "./spellings.js";

/** A shorter value cannot be told from ordinary text. */
const MIN_LENGTH = 6;
const MAX_LENGTH = 16_384;
const MAX_VALUES = 1_000;
const MAX_TOTAL_LENGTH = 262_144;
const MAX_PUBLIC_NAMES = 10_000;

/** Default passwords, placeholders and options, all of which errors use as words. */
const ORDINARY =
  /^(?:postgres(?:ql)?|mariadb|mongodb|rabbitmq|elastic|database|localhost|password|secret|default|example|required|optional|enabled|disabled|include|bearer|undefined|\*+)$/i;

interface Spelling {
  readonly text: string;
  readonly value: string;
  /** Whether it could be a part of a longer word or number by chance. */
  readonly wholeWord: boolean;
}

interface Store {
  /** The least recently given first. */
  readonly values: Set<string>;
  totalLength: number;
  /** By a hash of the first characters, so that one pass over a text finds any number of values. */
  readonly spellings: Map<number, Spelling[]>;
  readonly publicNames: Set<string>;
}

// In the global registry, so that two copies of this package hide the same values.
const STORE = /* @__PURE__ */ Symbol.for("switchgear.secrets");
let cached: Store | undefined;

function store(): Store {
  return (cached ??= (globalThis as { [STORE]?: Store })[STORE] ??=
    { values: new Set(), totalLength: 0, spellings: new Map(), publicNames: new Set() });
}

/** Whether the text reads like a name that a person chose, such as `orders_db`. */
export const isWordLike = (text: string): boolean =>
  /^(?=.{1,32}$)[A-Za-z][a-z_.-]*\d{0,2}$/.test(text);

/** Five bits a character, so that a hash holds the last `MIN_LENGTH` and forgets those before. */
const rollHash = (hash: number, code: number) => ((hash << 5) ^ code) & 0x3fffffff;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < MIN_LENGTH; at++) hash = rollHash(hash, text.charCodeAt(at));
  return hash;
}

/** Hides `value` from now on, until it is the oldest of too many. */
export function addKnownValue(value: string): void {
  if (value.length < MIN_LENGTH || value.length > MAX_LENGTH || ORDINARY.test(value)) return;
  const known = store();
  const isNew = !known.values.delete(value);
  known.values.add(value);
  if (!isNew) return;

  known.totalLength += value.length;
  for (const text of spellingsOf(value)) {
    const wholeWord = text === value && (isWordLike(value) || /^\d+$/.test(value));
    const others = known.spellings.get(hashOf(text)) ?? [];
    known.spellings.set(hashOf(text), [...others, { text, value, wholeWord }]);
  }
  for (const oldest of known.values) {
    if (known.values.size <= MAX_VALUES && known.totalLength <= MAX_TOTAL_LENGTH) break;
    forget(known, oldest);
  }
}

function forget(known: Store, value: string): void {
  known.values.delete(value);
  known.totalLength -= value.length;
  for (const hash of spellingsOf(value).map(hashOf)) {
    const others = known.spellings.get(hash)?.filter((spelling) => spelling.value !== value);
    if (others?.length) known.spellings.set(hash, others);
    else known.spellings.delete(hash);
  }
}

/**
 * Keeps the name of a key, user or host readable even if a password equals it. Hiding the name
 * would garble every message about it, and so show what the password is.
 */
export function addPublicName(name: string): void {
  if (name.length < MIN_LENGTH || name.length > 64) return;
  const { publicNames } = store();
  if (publicNames.size < MAX_PUBLIC_NAMES) publicNames.add(name);
}

export function findKnownValues(text: string): Span[] {
  const { spellings, publicNames } = store();
  const spans: Span[] = [];
  if (spellings.size === 0) return spans;
  for (let at = 0, hash = 0; at < text.length; at++) {
    hash = rollHash(hash, text.charCodeAt(at));
    const start = at + 1 - MIN_LENGTH;
    const candidates = start < 0 ? undefined : spellings.get(hash);
    if (candidates === undefined) continue;
    for (const spelling of candidates) {
      const end = start + spelling.text.length;
      if (text.slice(start, end) !== spelling.text || publicNames.has(spelling.text)) continue;
      if (spelling.wholeWord && /\w/.test(text.charAt(start - 1) + text.charAt(end))) continue;
      spans.push([start, end]);
    }
  }
  return spans;
}
