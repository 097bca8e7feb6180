/** The ways of writing a value that undoing a text's escapings does not turn back into the value. */
export function spellingsOf(value: string): string[] {
  const bytes = Array.from(new TextEncoder().encode(value));
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const base64 = base64Of(bytes.map((byte) => String.fromCharCode(byte)).join(""));
  const spellings = [
    value,
    // SQL, YAML, CSV and ODBC double the character that would end the string; a shell steps out.
    ...["'", '"', "}"].map((close) => value.replaceAll(close, close + close)),
    ...["'\\''", `'"'"'`].map((quote) => value.replaceAll("'", quote)),
    hex,
    hex.toUpperCase(),
    ...base64,
    ...base64.map((text) => text.replaceAll("+", "-").replaceAll("/", "_")),
  ];
  return [...new Set(spellings)];
}

/**
 * Base64 takes three bytes at a time, so within a longer text a value has three spellings. Each is
 * without the characters that it would share with its neighbours.
 */
function base64Of(binary: string): string[] {
  const within = [0, 1, 2].map((offset) =>
    btoa(" ".repeat(offset) + binary).slice(
      Math.ceil((offset * 4) / 3),
      Math.floor(((offset + binary.length) * 4) / 3),
    ),
  );
  const alone = btoa(binary);
  return [alone, alone.replaceAll("=", ""), ...within];
}
