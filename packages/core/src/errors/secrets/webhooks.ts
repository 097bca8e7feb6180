import { isWordLike } from "./known-values.js";
import { snakeCase } from "./names.js";
import { findSpans, type Span } from "./span.js";
import { endAt } from "./value-ends.js";

// Whoever has a webhook's URL can post to it, so the URL is a secret without any password in it.

const VENDOR_PATH =
  /(?:hooks\.slack\.com\/(?:services|workflows|triggers)|discord(?:app)?\.com\/api\/(?:v\d{1,2}\/)?webhooks|\.office\.com\/webhook(?:b2)?|hooks\.zapier\.com\/hooks\/catch)\//g;
const URL_END = /[\s"'`<>),]/g;
const TELEGRAM_BOT = /api\.telegram\.org\/(?:file\/)?bot(\d{1,20}:[\w-]{1,64})/g;

const HOOK_WORD = /webhook|(?:^|[_./-])hooks?(?:$|[_./-])/;
const MIN_TOKEN_LENGTH = 12;

/** Finds the secret part of the URLs of well-known webhooks. */
export function findInWebhooks(text: string): Span[] {
  if (!text.includes("/")) return [];
  return [
    ...findSpans(text, VENDOR_PATH, (_, start) => [start, endAt(text, start, URL_END)]),
    ...findSpans(text, TELEGRAM_BOT, ({ 1: token = "" }, end) => [end - token.length, end]),
  ];
}

/**
 * If the setting at `path` is a webhook's URL, by its names or its own words, gives that URL and
 * the tokens in it, since an error may quote only a part.
 */
export function webhookSecrets(text: string, path: readonly string[]): string[] {
  const url = text.trim();
  const [, rest] = /^https?:\/\/[^\s/?]+([/?]\S+)$/i.exec(url) ?? [];
  if (rest === undefined) return [];
  const tokens = rest.split(/[/?&=#]/).filter(isToken);
  const isWebhook =
    path.some((name) => HOOK_WORD.test(snakeCase(name))) ||
    (HOOK_WORD.test(url) && tokens.length > 0);
  return isWebhook ? [url, ...tokens] : [];
}

const isToken = (part: string) =>
  part.length >= MIN_TOKEN_LENGTH && !isWordLike(part) && /\d|[A-Z]{2}/.test(part);
