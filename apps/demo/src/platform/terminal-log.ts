/** Writes the logger's JSON lines as they are or, to a terminal, as text. */
export const standardOutput = {
  write: (line: string) => process.stdout.write(process.stdout.isTTY ? asText(line) : line),
};

function asText(line: string): string {
  const { time, msg, err } = JSON.parse(line) as { time: number; msg: string; err?: Error };
  return `${new Date(time).toTimeString().slice(0, 8)}  ${msg}\n${err ? `${err.stack}\n` : ""}`;
}
