// What generic code around a choice relies on. Each name is a rule.
import { key } from "@switchgear/core";
import type { Context, Dependency, Resolved, Spec } from "@switchgear/core";
import { defineChoice, type Choice, type Implementation } from "../index.js";

type List = readonly Dependency[];
type Offered = Parameters<Choice["offer"]>[1];
interface Owned<T, X extends List> extends Implementation<T, unknown, X> {
  owner: string;
}
const hosts = defineChoice(key<string>("host"));

export const implementation = {
  isForwarded: <T, P, X extends List>(choice: Choice<T>, given: Implementation<T, P, X>) =>
    choice.offer("inferred", given).offer<T, P, X>("explicit", given),
  isExtended: <T, X extends List>(choice: Choice<T>, given: Owned<T, X>) =>
    choice.offer(given.owner, given),
  isWrittenInline: <X extends List>(
    deps: X,
    create: (params: unknown, ...args: [...Resolved<X>, Context]) => string,
  ) => hosts.offer("inline", { deps, create }),
  takesTheArgumentsOfASpec: <T, X extends List>(
    given: Implementation<T, number, X>,
    args: Parameters<Spec<T, X>["create"]>,
  ) => given.create(1, ...args),
  hasDepsThatAreTheArray: <T, X extends List>(
    given: Implementation<T, unknown, X>,
  ): X | undefined => given.deps,
};

export const parameters = {
  ofOfferHoldAnArray: (given: Offered): List | undefined => given.deps,
  ofOfferAreAnImplementation: (given: Offered): Implementation<unknown, unknown, List> => given,
  ofOfferAcceptAnImplementation: (given: Implementation<unknown, unknown, List>): Offered => given,
};

// Named dependencies arrive as one object, between the parameters and the context.
const deps = { port: key<number>("port") };
hosts.offer("named", { deps, create: (_, { port }, context) => context.key + port.toFixed() });
// @ts-expect-error -- there is no such name
hosts.offer("misnamed", { deps, create: (_, { host }) => String(host) });
