// What code that is generic over an array of dependencies relies on. Each name is a rule.
import { expectTypeOf } from "vitest";
import { createContainer, key, registerEager } from "../index.js";
import type {
  Constructible,
  Context,
  Decorator,
  Dependency,
  Factory,
  Injectable,
  Key,
  PoolSpec,
  Resolved,
  Spec,
} from "../index.js";

type List = readonly Dependency[];
type Values<X extends List> = {
  -readonly [I in keyof X]: X[I] extends Dependency<infer T> ? T : never;
};
const [Port, Host] = [key<number>("port"), key<string>("host")];
const container = createContainer();
declare const context: Context;

export const resolved = {
  isIndexedByTheKeysOfItsDeps: <X extends List, I extends keyof X>(
    values: Resolved<X>,
    index: I,
  ): Resolved<X>[I] => values[index],
  acceptsAnEqualMappedType: <X extends List>(values: Values<X>): Resolved<X> => values,
  isAcceptedByAnEqualMappedType: <X extends List>(values: Resolved<X>): Values<X> => values,
  isAnArray: <X extends List>(values: Resolved<X>) => values.map(String).length + values.length,
  spreadsAfterAKnownDependency: <X extends List>(deps: X) =>
    container.invoke([Port, ...deps], (port, ...rest) => port.toFixed(rest.length)),
};

export const spec = {
  isForwardedToEveryMode: <T, X extends List>(id: Key<T>, given: Spec<T, X>) => {
    container.registerLazy(id, given).registerScoped(id, given).registerPooled(id, given);
    registerEager(id, given);
  },
  isForwardedWithWhatItMakes: <T, X extends List, V extends T>(id: Key<T>, given: Spec<T, X, V>) =>
    container.registerLazy(id, given),
  isSpreadWithMoreOptions: <X extends List>(given: Spec<number, X>) =>
    container.registerLazy(Port, { ...given, critical: false }),
  isWrittenInline: <X extends List>(
    deps: X,
    create: (...args: [...Resolved<X>, Context]) => number,
  ) => container.registerLazy(Port, { deps, create }).registerPooled(Port, { deps, create }),
  isWrittenInlineForAnyType: <T, X extends List>(id: Key<T>, deps: X, create: Factory<T, X>) =>
    container.registerLazy(id, { deps, create }),
  typesAnInlineConstructor: <X extends List>(deps: X) =>
    container.registerLazy(Port, {
      deps,
      create: (...args) => (args satisfies [...Resolved<X>, Context]).length,
    }),
  hasItsConstructorWrapped: <X extends List>(given: Spec<number, X>) =>
    container.registerLazy(Port, { deps: given.deps, create: (...args) => given.create(...args) }),
  isBuiltFromItsParts: <T, X extends List>(deps: X, create: Factory<T, X>): Spec<T, X> => ({
    deps,
    create,
  }),
  hasItsConstructorCalled: <T, X extends List>(given: Spec<T, X>, values: Resolved<X>) =>
    given.create(...values, context),
  hasAFactory: <T, X extends List>(given: Spec<T, X>): Factory<T, X> => given.create,
  hasDepsThatAreTheArray: <T, X extends List>(given: Spec<T, X>): X | undefined => given.deps,
  takesExplicitTypeArguments: <T, X extends List>(id: Key<T>, given: Spec<T, X>) =>
    container.registerLazy<T, T, X>(id, given).registerPooled<T, T, X>(id, given),
  ofAPoolIsForwarded: <T, X extends List>(id: Key<T>, given: PoolSpec<T, X>) =>
    container.registerPooled(id, given),
  ofAPoolIsASpec: <T, X extends List>(given: PoolSpec<T, X>): Spec<T, X> => given,
};

interface Owned<T, X extends List> extends Spec<T, X> {
  owner: string;
}
interface Ordered<T, X extends List> extends Decorator<T, X> {
  order: number;
}
export const extendedInterface = {
  ofASpecIsForwarded: <T, X extends List>(id: Key<T>, given: Owned<T, X>) =>
    container.registerLazy(id, given),
  ofADecoratorIsForwarded: <T, X extends List>(id: Key<T>, given: Ordered<T, X>) =>
    container.decorate(id, given),
};

export const decorator = {
  isForwarded: <T, X extends List>(id: Key<T>, given: Decorator<T, X>) =>
    container.decorate(id, given).decorate<T, X>(id, given),
  isWrittenInline: <X extends List>(
    deps: X,
    wrap: (host: string, ...args: [...Resolved<X>, Context]) => string,
  ) => container.decorate(Host, { deps, wrap }),
  hasItsWrapperCalled: <X extends List>(given: Decorator<string, X>, values: Resolved<X>) =>
    given.wrap("", ...values, context),
};

export const invoke = {
  isForwarded: <X extends List, R>(deps: X, work: (...values: Resolved<X>) => R): Promise<R> =>
    container.invoke(deps, work),
  typesInlineWork: <X extends List>(deps: X): Promise<Resolved<X>> =>
    container.invoke(deps, (...values) => values),
  takesExplicitTypeArguments: <X extends List>(deps: X) =>
    container.invoke<X, number>(deps, (...values) => values.length),
};

export const injectable = {
  hasDepsThatAreAnArray: (type: Injectable<unknown>): List => type.deps ?? [],
  isForwarded: <C extends Injectable<unknown>>(type: C & Constructible<C>) =>
    container.registerLazy<C>(type).make<C>(type),
  isForwardedWithAKey: <T, C extends Injectable<T>>(id: Key<T>, type: C & Constructible<C>) =>
    container.registerLazy<T, C>(id, type),
  isForwardedWithoutTypeArguments: <C extends Injectable<unknown>>(type: C & Constructible<C>) =>
    container.make(type),
  isMadeWithNoArguments: <T>(type: new () => T) => container.make(type),
};

// A wrapper's callers keep their inference.
spec.isWrittenInline([Port, Host], (...args) => args.length);
spec.isForwardedToEveryMode(Host, { deps: [Port] as const, create: (port) => port.toFixed() });
expectTypeOf(resolved.isIndexedByTheKeysOfItsDeps<[Key<number>], 0>([1], 0)).toBeNumber();
