import { SwitchgearError } from "@switchgear/core";

/** Narrows what someone typed for `name` to one of `choices`, or says what those are. */
export function oneOf<const T extends string>(
  name: string,
  given: string,
  choices: readonly T[],
): T {
  const choice = choices.find((known) => known === given);
  if (choice !== undefined) return choice;
  throw new SwitchgearError(
    "INVALID_ARGUMENT",
    `Unknown ${name} "${given}". Use one of: ${choices.join(", ")}.`,
  );
}
