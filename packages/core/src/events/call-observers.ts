import type { ObservedCall } from "../contract/guard.js";
import { checkFunction } from "../errors/arguments.js";
import type { Hierarchy } from "../model/hierarchy.js";
import { tell } from "./emit.js";

type Observer = (call: ObservedCall) => unknown;

export function observeCalls(hierarchy: Hierarchy, observe: Observer): () => void {
  checkFunction("An observer", observe);
  const added = { observe };
  hierarchy.callObservers = [...hierarchy.callObservers, added];
  return () => {
    hierarchy.callObservers = hierarchy.callObservers.filter((other) => other !== added);
  };
}

export function tellObservers(hierarchy: Hierarchy, call: ObservedCall): void {
  for (const { observe } of hierarchy.callObservers) tell(observe, call);
}
