import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createContainer, key } from "../src/index.js";
import type { Container, Context } from "../src/index.js";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 500);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

/** What a constructor does on the one call on which it does more than return. */
const surprise = fc.constantFrom(
  ...(["throw", "await", "reject", "defer", "dispose", "die", "context", "locator"] as const),
  ...(["invalidate", "override", "closeScope", "keepContext"] as const),
);

const scenario = fc.record({
  /** Plans link keys of one mode, so each graph is mostly of one. */
  mode: fc.constantFrom("registerTransient" as const, "registerScoped" as const),
  deps: fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 3, maxLength: 7 }),
  steps: fc.array(
    fc.record({
      asked: fc.nat(7),
      surprise: fc.option(fc.record({ kind: surprise, in: fc.nat(7), about: fc.nat(7) }), {
        freq: 2,
      }),
      then: fc.constantFrom("nothing", "nothing", "newScope", "invalidate", "refresh", "lateDeath"),
    }),
    { minLength: 1, maxLength: 6 },
  ),
});

type Scenario = typeof scenario extends fc.Arbitrary<infer T> ? T : never;

/** Plays a scenario and returns all that a user could see of it. */
async function trace({ mode, deps, steps }: Scenario, planned: boolean) {
  const seen: string[] = [];
  const disposed: string[] = [];
  const keys = deps.map((_, at) => key<{ id: string }>(`k${at}`));
  const pick = (at: number) => keys[at % keys.length]!;
  const root = createContainer({ captureSites: false });
  // A listener must hear of every build, so a container that has one builds nothing from plans.
  if (!planned) root.on(() => undefined);
  const open = (): Container => (mode === "registerScoped" ? root.createScope() : root);
  let asker = open();
  let due: Scenario["steps"][number]["surprise"] = null;
  let kept: Context | undefined;
  let serial = 0;

  const construct = (...args: unknown[]) => {
    const context = args.pop() as Context;
    const id = `${context.key}.${++serial}`;
    seen.push(`${id} for ${context.consumer} of ${JSON.stringify(args)}`);
    const close = () => void disposed.push(id);
    if (context.key === "k0") return { id, close };
    if (due === null || pick(due.in).name !== context.key) return { id };
    const { kind, about } = due;
    due = null;
    if (kind === "throw") throw new Error(id);
    if (kind === "await") return Promise.resolve({ id, close });
    if (kind === "reject") return Promise.reject(new Error(id));
    if (kind === "dispose" && mode === "registerScoped") return { id, close };
    if (kind === "defer") context.defer(close);
    if (kind === "die") context.invalidate("dead");
    if (kind === "context") seen.push(context.get(pick(about)).id);
    if (kind === "locator") seen.push(asker.get(pick(about)).id);
    if (kind === "invalidate") void root.invalidate(keys[0]!).catch(String);
    if (kind === "override") root.override(keys[0]!, { id: "fake" });
    if (kind === "closeScope") void asker.close();
    if (kind === "keepContext") kept = context;
    return { id };
  };
  root.registerLazy(keys[0]!, construct);
  deps.slice(1).forEach((needs, below) => {
    root[mode](keys[below + 1]!, {
      deps: needs.map((at) => keys[at % (below + 1)]!),
      create: construct,
    });
  });

  const attempt = (work: () => unknown) => {
    try {
      seen.push(JSON.stringify(work()) ?? "");
    } catch (error) {
      seen.push(`${error.code} ${error.path?.join()}`);
    }
  };
  for (const step of steps) {
    // Asked for often enough to be planned, whatever the last step dropped.
    for (let warm = 0; warm < 4; warm++) {
      attempt(() => {
        const scratch = open();
        scratch.get(pick(step.asked));
        if (scratch !== root) void scratch.close();
      });
    }
    due = step.surprise;
    attempt(() => asker.get(pick(step.asked)));
    due = null;
    await setImmediate();
    if (step.then === "invalidate") await root.invalidate(keys[0]!).catch(String);
    if (step.then === "refresh") await root.refresh(keys[0]!).catch(String);
    if (step.then === "lateDeath") kept?.invalidate("late");
    if (step.then === "newScope" && asker !== root) {
      await asker.close();
      asker = open();
    }
    seen.push(JSON.stringify(keys.map((each) => asker.peek(each))), disposed.toSorted().join());
  }
  seen.push(
    root
      .registrations()
      .map(({ builds, state }) => `${builds} ${state}`)
      .join(),
  );
  await root.close();
  return [...seen, disposed.toSorted().join()];
}

it(
  "does the same from plans as it does the long way, whatever a constructor turns out to do",
  () =>
    fc.assert(
      fc.asyncProperty(scenario, async (played) => {
        expect(await trace(played, true)).toEqual(await trace(played, false));
      }),
      { numRuns, seed },
    ),
  20_000 + numRuns * 100,
);
