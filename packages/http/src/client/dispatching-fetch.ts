import type * as Undici from "undici";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/**
 * A `fetch` that obeys `init.dispatcher`. Those of Bun and Deno ignore it, and would send a request
 * straight to the service's name without its headers, so there undici's own stands in.
 */
export function dispatchingFetch(undici: Pick<typeof Undici, "fetch" | "FormData">): Fetch {
  // The global is read at each request, since a test may replace it.
  if (!process.versions.bun && !process.versions.deno) return (url, init) => fetch(url, init);

  // undici and the runtime each have a FormData and a Response, and neither knows the other's.
  return async (url, init) => {
    const converted = { ...init } as Undici.RequestInit;
    if (init.body instanceof FormData) {
      const form = (converted.body = new undici.FormData());
      init.body.forEach((value, name) => form.append(name, value));
    }
    const answer = await undici.fetch(url, converted);
    const { body, status, statusText, headers } = answer;
    const response = new Response(body, { status, statusText, headers: [...headers] });
    return Object.defineProperties(response, {
      url: { value: answer.url },
      redirected: { value: answer.redirected },
    });
  };
}
