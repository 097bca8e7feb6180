/** Comments, and text in quotes that is more than one word. MySQL runs what is in `/*!`. */
const NOISE =
  /--.*|(?<=^|[;\s])#\s.*|\/\*M?!\d*|\/\*[^]*?\*\/|\*\/|'(\w+)'|'[^']*'|(?<!\w)(\$\w*\$)[^]*?\2/g;

/**
 * The statements of an SQL text, in lower case and without comments or quoted text. It is no parser,
 * so it serves only to tell what a caller asked for where the server does not say.
 */
export function statementsOf(sql: string): string[] {
  return sql
    .replace(NOISE, " $1 ")
    .toLowerCase()
    .split(";")
    .map((statement) => statement.replace(/\s+/g, " ").trim())
    .filter(Boolean);
}
