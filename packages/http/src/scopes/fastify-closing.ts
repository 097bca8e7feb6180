import type { Container } from "@switchgear/core";
import type { FastifyInstance } from "fastify";
import type { ScopeSource } from "./open-scope.js";

/**
 * An app may close its container from `onClose` while the container closes the app, as one of its
 * components. Each would wait for the other. Core sees such a circle only through `await`s, and
 * Fastify runs its hooks from a queue of callbacks. So once the circle is complete, the container
 * waits only until the app's server has drained.
 */
export function untangleClosing(app: FastifyInstance, source: ScopeSource): void {
  if (!("close" in source)) return;
  const container = source as Container;
  /** Set once the app has begun to close. */
  let drained: Promise<undefined> | undefined;
  app.addHook("preClose", (done) => {
    drained = new Promise((resolve) => {
      if (app.server.listening) app.server.once("close", resolve);
      else resolve(undefined);
    });
    done();
  });

  const closeApp = app.close.bind(app);
  const closeForContainer = () => {
    if (drained) return drained;
    const closeContainer = container.close.bind(container);
    return new Promise<undefined>((resolve, reject) => {
      container.close = (options) => {
        if (drained) resolve(drained);
        return closeContainer(options);
      };
      closeApp().then(resolve, reject);
    }).finally(() => Reflect.deleteProperty(container, "close"));
  };
  app.close = ((callback?: () => void) => {
    if (callback) return closeApp(callback);
    return container.state === "closing" ? closeForContainer() : closeApp();
  }) as FastifyInstance["close"];
}
