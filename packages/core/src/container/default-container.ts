import type { Container } from "../contract/container.js";
import { createContainer } from "./create-container.js";
import type { Register } from "../contract/registry.js";
import { FORWARDER } from "../errors/site.js";

// In the global registry, so that two copies of this package find the same container.
const DEFAULT = /* @__PURE__ */ Symbol.for("switchgear.defaultContainer");

/** The one container that the whole process shares. The top-level functions act on it. */
export function defaultContainer(): Container {
  return ((globalThis as { [DEFAULT]?: Container })[DEFAULT] ??= createContainer());
}

/** Calls a method of the default container, which is made on first use and not on import. */
function forward(method: keyof Container): never {
  const onDefaultContainer = (...args: unknown[]): unknown =>
    (defaultContainer()[method] as (...args: unknown[]) => unknown)(...args);
  // The name is how a registration's site tells this frame from the caller's.
  return Object.defineProperty(onDefaultContainer, "name", { value: FORWARDER }) as never;
}

/** `registerLazy` on the default container. */
export const registerLazy: Register<Container> = /* @__PURE__ */ forward("registerLazy");
/** `registerEager` on the default container. */
export const registerEager: Register<Container> = /* @__PURE__ */ forward("registerEager");
/** `registerTransient` on the default container. */
export const registerTransient: Register<Container> = /* @__PURE__ */ forward("registerTransient");
/** `registerSingleton` on the default container. */
export const registerSingleton: Container["registerSingleton"] =
  /* @__PURE__ */ forward("registerSingleton");
/** `resolve` on the default container. */
export const resolve: Container["resolve"] = /* @__PURE__ */ forward("resolve");
/** `tryResolve` on the default container. */
export const tryResolve: Container["tryResolve"] = /* @__PURE__ */ forward("tryResolve");
/** `get` on the default container. */
export const get: Container["get"] = /* @__PURE__ */ forward("get");
/** `has` on the default container. */
export const has: Container["has"] = /* @__PURE__ */ forward("has");
