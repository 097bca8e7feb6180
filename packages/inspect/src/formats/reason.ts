/** An error's message for a place that already names the key, so without the words that do. */
export function reasonOf(key: string, message: string): string {
  const lead = `Cannot build "${key}": `;
  return message.startsWith(lead)
    ? message.slice(lead.length).replace(/^its constructor threw: /, "")
    : message;
}
