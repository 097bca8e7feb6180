import type { Container, Steps, StepwiseReports } from "@switchgear/core";

/** The container's reports as steps. One from an earlier release of core gives each in one step. */
export function reportsOf(container: Container): StepwiseReports {
  return (
    (container as Partial<Container>).stepwise?.() ?? {
      registrations: () => oneStep(() => container.registrations()),
      select: (...args) => oneStep(() => container.select(...args)),
      tree: (key) => oneStep(() => container.tree(key)),
    }
  );
}

function* oneStep<Result>(work: () => Result): Steps<Result> {
  const result = work();
  yield;
  return result;
}
