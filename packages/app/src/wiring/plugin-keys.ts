import { describeError, SwitchgearError, type Container } from "@switchgear/core";
import type { LoadedPlugin } from "./load-plugins.js";

/** Loads the plugins' modules, and gives the label of the plugin behind each key that they added. */
export function applyPlugins(
  container: Container,
  plugins: readonly LoadedPlugin[],
): ReadonlyMap<string, string> {
  const owners = new Map<string, string>();
  for (const { label, module } of plugins) {
    const stop = container.on((event) => {
      if (event.type === "register") owners.set(event.key, label);
    });
    try {
      container.load(module);
    } catch (cause) {
      const message = `The ${label} failed: ${describeError(cause).message}`;
      throw new SwitchgearError("VALIDATION_FAILED", message, { cause });
    } finally {
      stop();
    }
  }
  return owners;
}

/** The error, with a line more for each plugin whose key is part of it. */
export function namingPlugins(error: unknown, owners: ReadonlyMap<string, string>): unknown {
  if (!(error instanceof SwitchgearError)) return error;
  const lines = [...new Set(keysIn(error))]
    .filter((key) => owners.has(key))
    .map((key) => `  "${key}" comes from the ${owners.get(key)}`);
  if (lines.length === 0) return error;
  const { code, message, key, path, cause, errors } = error;
  return new SwitchgearError(code, [message, ...lines].join("\n"), { key, path, cause, errors });
}

function keysIn(error: unknown): string[] {
  if (!(error instanceof SwitchgearError)) return [];
  const inner = [error.cause, ...error.errors].flatMap(keysIn);
  return [...error.path, ...inner];
}
