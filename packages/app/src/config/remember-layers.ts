import { rememberSecrets } from "@switchgear/core";
import { secretsIn, toPlain, type Layer } from "./setting.js";

/**
 * Makes the secrets of every source known before a validator or a plugin can quote them. That
 * includes those which a later source overrides. Variables count as they were written.
 */
export function rememberLayers(layers: readonly Layer[]): void {
  for (const { settings } of layers) {
    rememberSecrets(toPlain(settings, (leaf) => leaf.text ?? leaf.value));
    rememberSecrets(toPlain(secretsIn(settings), (leaf) => leaf.text));
  }
}
