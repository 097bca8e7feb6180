/** Any number beyond `Number.MAX_SAFE_INTEGER` has this many digits in a row. */
export const MAY_BE_ROUNDED = /\d{16}/;

const JSON_STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * Whether a numeral is beyond the safe integers, and would come out of a number with other digits.
 * One that JavaScript wrote, such as 1e22 spelt out, comes out the same.
 */
export function isRounded(numeral: string): boolean {
  const number = Math.abs(Number(numeral));
  if (number <= Number.MAX_SAFE_INTEGER || !/^-?[\d.]+$/.test(numeral)) return false;
  const digitsOf = (text: string) => text.replace(/e.*|\D/g, "").replace(/0+$/, "");
  return digitsOf(numeral) !== digitsOf(number.toExponential());
}

/** `JSON.parse`, except that a large number that it would round is a string. */
export function parseExactJson(text: string): unknown {
  if (!MAY_BE_ROUNDED.test(text)) return JSON.parse(text);
  const quoted = (token: string) =>
    !token.startsWith('"') && isRounded(token) ? `"${token}"` : token;
  return JSON.parse(text.replace(JSON_STRING_OR_NUMBER, quoted));
}
