/** Express has no hook between a handler's answer and the socket, so this file makes one. */
import type { OutgoingHttpHeader, ServerResponse } from "node:http";
import type { Answer } from "./answers.js";
import type { RequestScope } from "./request-scope.js";

type Method = (this: ServerResponse, ...args: unknown[]) => unknown;

/** `send` is Express's. A second one would change the headers of an answer that is held back. */
const METHODS = ["writeHead", "flushHeaders", "write", "end", "send"] as const;
type Name = (typeof METHODS)[number];
type Methods = Record<Name, Method>;

const holds = new WeakMap<ServerResponse, Promise<void>>();

/** If the answer was held back, settles once it has been let go. */
export function endOfHold(response: ServerResponse): Promise<void> | undefined {
  return holds.get(response);
}

/** Has the scope review the answer when it is about to begin, and sends what the review says. */
export function holdAnswer(opened: RequestScope, response: ServerResponse): void {
  const methods = response as unknown as Methods;
  const { writeHead, flushHeaders, write, end, send } = methods;
  const beneath = { writeHead, flushHeaders, write, end, send };
  let state: "waiting" | "held" | "begun" | "replaced" = "waiting";

  function intercept(name: Name, method: Method, args: unknown[]): unknown {
    const pass = () => method.apply(response, args);
    if (state === "held" || state === "replaced") return name === "write" ? false : response;
    // An object comes back to `send` as JSON, unless making that throws.
    if (state === "begun" || (name === "send" && !isBody(args[0]))) return pass();
    if (opened.needsReview) {
      if (name === "writeHead") return setHead(response, args);
      if (name === "end" || name === "send") return hold(pass, args.at(-1));
      const answer = opened.reviewStream(response.statusCode);
      if (answer) return (replace(answer), false);
    }
    state = "begun";
    return pass();
  }

  function hold(pass: () => unknown, callback: unknown): ServerResponse {
    const { statusCode } = response;
    state = "held";
    // To the application the answer has gone, so that nothing tries to give a second.
    Object.defineProperty(response, "headersSent", { value: true, configurable: true });
    const release = (answer: Answer | undefined) => {
      Reflect.deleteProperty(response, "headersSent");
      if (answer) return replace(answer, typeof callback === "function" ? callback : undefined);
      state = "begun";
      response.statusCode = statusCode;
      pass();
    };
    const held = opened
      .reviewWhole(statusCode)
      .then(release)
      .catch((error: unknown) => {
        // The handler would have been thrown this, for a status that is not valid, say.
        response.destroy();
        opened.settings.onCloseError(error);
      });
    holds.set(response, held);
    return response;
  }

  function replace(answer: Answer, callback?: unknown): void {
    state = "begun";
    for (const name of response.getHeaderNames().filter(answer.drops)) response.removeHeader(name);
    response.statusMessage = "";
    beneath.writeHead.call(response, answer.status, answer.headers);
    beneath.end.call(response, answer.body, callback);
    state = "replaced";
  }

  const wrap =
    (name: Name, method: Method): Method =>
    (...args) =>
      intercept(name, method, args);
  for (const name of METHODS) if (beneath[name]) methods[name] = wrap(name, beneath[name]);
  if (!opened.closeBeforeAnswer) return;

  // Later middleware, such as compression, wraps these, and hides whether an answer is streamed.
  for (const name of ["write", "end"] as const) {
    let outermost = methods[name];
    Object.defineProperty(response, name, {
      configurable: true,
      enumerable: true,
      get: () => outermost,
      set: (method: Method) => void (outermost = wrap(name, method)),
    });
  }
}

function isBody(value: unknown): boolean {
  return typeof value !== "object" || value === null || ArrayBuffer.isView(value);
}

/** Does what `writeHead` would, in a way that can be taken back. */
function setHead(response: ServerResponse, [status, ...rest]: unknown[]): ServerResponse {
  response.statusCode = status as number;
  if (typeof rest[0] === "string") response.statusMessage = rest[0];
  const given = rest.find((one) => typeof one === "object" && one !== null) ?? {};
  // A list has names and values by turns, flat or in pairs.
  const pairs = Array.isArray(given) && !Array.isArray(given[0]) ? inPairs(given) : given;
  const headers = (Array.isArray(pairs) ? pairs : Object.entries(pairs)) as [
    string,
    OutgoingHttpHeader,
  ][];
  for (const [name] of headers) response.removeHeader(name);
  for (const [name, value] of headers) response.appendHeader(name, value as string);
  return response;
}

function inPairs(list: unknown[]): unknown[][] {
  return list.flatMap((name, index) => (index % 2 === 0 ? [[name, list[index + 1]]] : []));
}
