import { SwitchgearError } from "@switchgear/core";
import type { Outcome } from "./command.js";
import { loadContainer } from "./wiring-file.js";

/** `switchgear check`. */
export async function check(path: string, options: { export?: string }): Promise<Outcome> {
  let registrations: number | null = null;
  try {
    const container = await loadContainer(path, options.export);
    registrations = container.registrations().length;
    container.validate();
  } catch (error) {
    if (!(error instanceof SwitchgearError)) throw error;
    const errors = error.code === "VALIDATION_FAILED" ? error.errors : [error];
    const problems = errors.map(({ code, message, key = null, path }) => ({
      code,
      message,
      key,
      path,
    }));
    const list = problems.map(({ code, message }) => `\n${code}: ${message}\n`).join("");
    return {
      code: 1,
      data: { ok: false, registrations, problems },
      text: `${path}: ${counted(problems.length, "problem")}\n${list}`,
    };
  }
  return {
    code: 0,
    data: { ok: true, registrations, problems: [] },
    text: `${path}: ${counted(registrations, "registration")}, no problems\n`,
  };
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
