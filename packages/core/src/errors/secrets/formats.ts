import { findInCommands } from "./commands.js";
import { findInPairs } from "./pairs.js";
import type { Span } from "./span.js";
import { findTokens } from "./tokens.js";
import { findInUrls } from "./urls.js";
import { findInWebhooks } from "./webhooks.js";
import { findInXml } from "./xml.js";

/** Finds the secrets that the format of a text points out. The spans may overlap. */
export function findByFormat(text: string): Span[] {
  return findInUrls(text).concat(
    findInWebhooks(text),
    findInPairs(text),
    findInCommands(text),
    findInXml(text),
    findTokens(text),
  );
}
