/** Controls, line separators, direction overrides, and what XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;

/** A message goes on in lines that are indented, or are the items of a list. */
const CONTINUATION = /\n(?= {2}|- )/;

/** A message, and the names that it quotes. A `SwitchgearError` and an `ErrorInfo` both fit. */
export interface KeyedMessage {
  readonly message: string;
  readonly key?: string | null | undefined;
  readonly path?: readonly string[];
  readonly errors?: readonly KeyedMessage[];
}

/** Spells out, as JSON would, the characters that could break a line or command a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * Like {@link printable}, but keeps the layout of a message of several lines. A line break stays
 * only before an indent or a list's dash, and never within a key's name, so nothing in the message
 * can pass for another message.
 */
export function printableMessage(source: KeyedMessage): string {
  let { message } = source;
  for (const names of namesIn(source)) {
    if (names.includes("\n")) message = message.replaceAll(names, printable);
  }
  return message.split(CONTINUATION).map(printable).join("\n");
}

/** The names as a message writes them: in quotes, and as a path. */
function namesIn({ key, path = [], errors = [] }: KeyedMessage): string[] {
  return [
    `path: ${path.join(" → ")}`,
    ...[key ?? "", ...path].map((name) => `"${name}"`),
    ...errors.flatMap(namesIn),
  ];
}
