import { SwitchgearError } from "@switchgear/core";

/** The `SwitchgearError` that a promise rejects with. */
export async function failure(promise: Promise<unknown>): Promise<SwitchgearError> {
  try {
    await promise;
  } catch (error) {
    if (error instanceof SwitchgearError) return error;
    throw error;
  }
  throw new Error("Expected a failure.");
}
