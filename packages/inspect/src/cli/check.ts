import {
  type Container,
  printable,
  printableMessage,
  SwitchgearError,
  type WiringWarning,
} from "@switchgear/core";
import type { Outcome } from "./command.js";
import { loadContainer } from "./wiring-file.js";

/** `switchgear check`. */
export async function check(path: string, options: { export?: string }): Promise<Outcome> {
  let registrations: number | null = null;
  let warnings: WiringWarning[] = [];
  let errors: readonly SwitchgearError[] = [];
  try {
    const container = await loadContainer(path, options.export);
    registrations = container.registrations().length;
    // The container may come from an earlier release of core, which the wiring file imports.
    warnings = (container as Partial<Container>).warnings?.() ?? [];
    container.validate();
  } catch (error) {
    if (!(error instanceof SwitchgearError)) throw error;
    errors = error.code === "VALIDATION_FAILED" ? error.errors : [error];
  }

  const ok = errors.length === 0;
  const problems = errors.map(({ code, message, key = null, path }) => ({
    code,
    message,
    key,
    path,
  }));
  const summary = [
    ok
      ? `${counted(registrations ?? 0, "registration")}, no problems`
      : counted(problems.length, "problem"),
    ...(warnings.length > 0 ? [counted(warnings.length, "warning")] : []),
  ];
  const details = [
    ...errors.map((error) => `\n${error.code}: ${printableMessage(error)}\n`),
    ...warnings.map(({ message }) => `\nWarning: ${printable(message)}\n`),
  ];
  return {
    code: ok ? 0 : 1,
    data: { ok, registrations, problems, ...(warnings.length > 0 && { warnings }) },
    text: `${printable(path)}: ${summary.join(", ")}\n${details.join("")}`,
  };
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
