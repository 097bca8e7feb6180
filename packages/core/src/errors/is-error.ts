/** Also true for an error of another realm, which under Jest is any that Node's core makes. */
export function isError(value: unknown): boolean {
  if (value instanceof Error) return true;
  const kind = Object.prototype.toString.call(value);
  return kind === "[object Error]" || kind === "[object DOMException]";
}
