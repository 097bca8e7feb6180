import type { ErrorInfo } from "@switchgear/core";
import type { FeedEvent } from "../../endpoint/event-feed.js";

export class Unauthorized extends Error {}

/** The page's own path is the endpoint's, whatever a proxy has made of it. */
const base = `${location.origin}${location.pathname.replace(/\/?$/, "/")}`;
const storageKey = `switchgear token ${base}`;

/** The token that this tab was given. One in the address is taken out of it. */
export function recallToken(): string {
  const given = /^#token=(.+)/.exec(location.hash)?.[1];
  if (given) {
    history.replaceState(null, "", `${base}${location.search}`);
    keepToken(new URLSearchParams(`t=${given.replaceAll("+", "%2B")}`).get("t") ?? "");
  }
  return sessionStorage.getItem(storageKey) ?? "";
}

export function keepToken(token: string): void {
  sessionStorage.setItem(storageKey, token);
}

async function request(path: string, init: RequestInit): Promise<Response> {
  const token = recallToken();
  if (!/^[!-~]*$/.test(token)) throw new Unauthorized();
  const headers: HeadersInit = token ? { authorization: `Bearer ${token}` } : {};
  const response = await fetch(base + path, { ...init, headers });
  if (response.status === 401) throw new Unauthorized();
  return response;
}

export async function fetchJson<T>(path: string, init: RequestInit): Promise<T> {
  const response = await request(path, init);
  const body = (await response.json()) as T & { error?: ErrorInfo };
  // Not `response.ok`: the report of a service that is down comes with a 503.
  if (body.error) throw new Error(body.error.message);
  return body;
}

/** Calls `onEvents` as the stream opens, and with each batch. EventSource cannot send a token. */
export async function readEvents(signal: AbortSignal, onEvents: (events: FeedEvent[]) => void) {
  const response = await request("events", { signal });
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    const data = lines.filter((line) => line.startsWith("data:"));
    onEvents(data.map((line) => JSON.parse(line.slice("data:".length)) as FeedEvent));
  }
}
