import { oneOf } from "../formats/one-of.js";
import { drawGraph, graphFormats } from "../formats/draw.js";
import { UsageError, type Outcome } from "./command.js";
import { connect } from "./remote.js";
import { loadContainer } from "./wiring-file.js";

interface GraphOptions {
  json: boolean;
  export?: string;
  format?: string;
  key?: string;
  timeoutMs: number;
}

/** `switchgear graph`. */
export async function graph(target: string, options: GraphOptions): Promise<Outcome> {
  const { json, key, timeoutMs } = options;
  if (json && (options.format ?? "json") !== "json")
    throw new UsageError("Give --json or --format, not both.");
  const format = oneOf("format", options.format ?? (json ? "json" : "text"), graphFormats);
  const query = new URLSearchParams({ format, ...(key !== undefined && { key }) });
  const text = /^https?:\/\//i.test(target)
    ? await connect(target, timeoutMs).read(`graph?${query.toString()}`)
    : (await drawGraph(await loadContainer(target, options.export), format, key)).join("");
  return { code: 0, data: json ? JSON.parse(text) : null, text };
}
