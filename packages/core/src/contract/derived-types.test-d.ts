// What code that derives its types from the container's own relies on. Each name is a rule.
import { expectTypeOf } from "vitest";
import { createContainer, key } from "../index.js";
import type {
  Constructible,
  Container,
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
type Ports = readonly [Key<number>];
type Args<Method extends Exclude<keyof Container, "state">> = Parameters<Container[Method]>;
const container = createContainer();

export const parameters = {
  ofInvokeStartWithAnArray: (deps: Args<"invoke">[0]): List => deps,
  ofInvokeEndWithAnyWork: (work: Args<"invoke">[1]) => work(1, 2),
  ofInvokeAreForwarded: (...args: Args<"invoke">) => container.invoke(...args),
  ofDecorateHoldAnArray: (given: Args<"decorate">[1]): List | undefined => given.deps,
  ofDecorateAreADecorator: (given: Args<"decorate">[1]): Decorator<unknown, List> => given,
  ofDecorateAcceptADecorator: (given: Decorator<unknown, List>): Args<"decorate">[1] => given,
  ofDecorateAreForwarded: (...args: Args<"decorate">) => container.decorate(...args),
  ofAPoolAreASpec: (given: Args<"registerPooled">[1]): PoolSpec<unknown, List> | Factory<unknown> =>
    given,
  ofAPoolAcceptASpec: (given: PoolSpec<unknown, List>): Args<"registerPooled">[1] => given,
  ofAPoolAreForwarded: (...args: Args<"registerPooled">) => container.registerPooled(...args),
  ofMakeHoldAnArray: (type: Args<"make">[0]): List | undefined => type.deps,
  ofMakeAreInjectable: (type: Args<"make">[0]): Injectable<unknown> => type,
  ofMakeAreForwarded: (...args: Args<"make">) => container.make(...args),
  ofRegisterAreInjectable: (type: Args<"register">[1]): Injectable<unknown> => type,
  ofRegisterAreForwarded: (...args: Args<"register">) => container.register(...args),
};

export const method = {
  fitsASignatureForArrays: container.invoke.bind(container) satisfies <X extends List, R>(
    deps: X,
    work: (...values: Resolved<X>) => R,
  ) => Promise<R>,
  typesAWrapperOfItself: {
    invoke: (deps, work) => container.invoke(deps, work),
    decorate: (id, given) => container.decorate(id, given) && wrapper,
  } satisfies Partial<Container>,
};
declare const wrapper: Container;

// Results and instantiations are exact.
expectTypeOf<ReturnType<Container["invoke"]>>().toEqualTypeOf<Promise<unknown>>();
expectTypeOf<ReturnType<Container["decorate"]>>().toEqualTypeOf<Container>();
expectTypeOf<Parameters<typeof container.invoke<Ports, string>>[0]>().toEqualTypeOf<Ports>();
expectTypeOf<Spec<string, Ports>["deps"]>().toEqualTypeOf<Ports | undefined>();
expectTypeOf<Parameters<Spec<string, Ports>["create"]>>().toEqualTypeOf<[number, Context]>();

// The parts of a spec can be inferred from it.
type DepsOf<S> = S extends Spec<string, infer X> ? X : never;
expectTypeOf<DepsOf<Spec<string, Ports>>>().toEqualTypeOf<Ports>();

// Constructible is the constructor that a class must have.
expectTypeOf<Constructible<{ deps: Ports }>>().toEqualTypeOf<new (port: number) => unknown>();
expectTypeOf<Constructible<{ deps: List }>>().toBeUnknown();
expectTypeOf<Constructible<typeof Date>>().toEqualTypeOf<new () => unknown>();

// Deps whose type says little are an array.
declare const untyped: ReturnType<typeof JSON.parse>;
declare const some: Ports | undefined;
container.registerLazy(key<string>("host"), { deps: some, create: (port) => port.toFixed() });
container.registerLazy("empty", { deps: [], create: (context) => context.key });
container.registerLazy("none", { deps: undefined, create: () => 1 });
// eslint-disable-next-line @typescript-eslint/no-unsafe-assignment -- `any` is the subject.
container.registerLazy("untyped", { deps: untyped, create: (...args) => args.slice(2) });
container.registerLazy("cast", { deps: [] as never, create: (a: number, b: number) => a + b });
await container.invoke([] as never, (a: number, b: number) => a + b);
await container.invoke(["a", "b"] as string[], (a, b) => [a, b]);
await container.invoke(some ? ["a"] : ["a", "b"], (...values) => values.length);
