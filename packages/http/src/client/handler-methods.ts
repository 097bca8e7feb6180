import type { Dispatcher } from "undici";

// undici has had two sets of methods for a handler. Node's `fetch` makes one with the set of its own
// copy of undici, which need not be the set that the installed undici calls.
type Handler = Dispatcher.DispatchHandler;

/** What the newer methods get. `fetch` reads the headers here, where their bytes are unchanged. */
interface Controller extends Dispatcher.DispatchController {
  rawHeaders?: Buffer[];
}

/** `handler` for undici 8. */
export function withNewMethods(handler: Handler): Handler {
  if (handler.onRequestStart) return handler;
  return {
    onRequestStart: (controller) => handler.onConnect?.((reason) => controller.abort(reason!)),
    onResponseStart(controller, status, headers, statusText = "") {
      const { rawHeaders } = controller as Controller;
      const raw = Array.isArray(rawHeaders) ? rawHeaders : flatten(headers);
      const wantsMore = handler.onHeaders?.(status, raw, () => controller.resume(), statusText);
      if (wantsMore === false) controller.pause();
    },
    onResponseData(controller, chunk) {
      if (handler.onData?.(chunk) === false) controller.pause();
    },
    onResponseEnd: () => handler.onComplete?.([]),
    onResponseError: (_, error) => handler.onError?.(error),
  };
}

/** `handler` for undici 6 and 7. */
export function withOldMethods(handler: Handler): Handler {
  if (!handler.onRequestStart) return handler;
  let abortRequest: ((reason: Error) => void) | undefined;
  let resumeReading: (() => void) | undefined;
  const controller = {
    aborted: false,
    paused: false,
    reason: null as Error | null,
    rawHeaders: [] as Buffer[],
    abort(reason: Error) {
      if (controller.aborted) return;
      Object.assign(controller, { aborted: true, reason });
      abortRequest?.(reason);
    },
    pause: () => void (controller.paused = true),
    resume() {
      if (!controller.paused) return;
      controller.paused = false;
      resumeReading?.();
    },
  };
  return {
    onConnect(abort) {
      abortRequest = abort;
      handler.onRequestStart?.(controller, undefined);
    },
    onHeaders(status, rawHeaders, resume, statusText) {
      resumeReading = resume;
      controller.rawHeaders = rawHeaders;
      handler.onResponseStart?.(controller, status, byName(rawHeaders), statusText);
      return !controller.paused;
    },
    onData(chunk) {
      handler.onResponseData?.(controller, chunk);
      return !controller.paused;
    },
    onComplete: () => handler.onResponseEnd?.(controller, {}),
    onError: (error) => handler.onResponseError?.(controller, error),
  };
}

type Headers = Record<string, string | string[] | undefined>;

function flatten(headers: Headers): Buffer[] {
  return Object.entries(headers)
    .flatMap(([name, values = []]) => [values].flat().flatMap((value) => [name, value]))
    .map((text) => Buffer.from(text, "latin1"));
}

function byName(raw: readonly Buffer[]): Headers {
  const headers = Object.create(null) as Headers;
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index]!.toString("latin1").toLowerCase();
    const value = raw[index + 1]!.toString("latin1");
    const earlier = headers[name];
    headers[name] = earlier === undefined ? value : [earlier, value].flat();
  }
  return headers;
}
