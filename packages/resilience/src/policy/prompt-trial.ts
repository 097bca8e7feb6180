import type { PolicyInfo } from "@switchgear/core";

/**
 * Tells the supervisor that a half-open circuit's trial should not wait for the next round. The mark
 * is a symbol so that reports leave it out, and a registered one because the policy and the
 * supervisor may come from two copies of this package.
 */
const PROMPT_TRIAL = /* @__PURE__ */ Symbol.for("switchgear.promptTrial");

export function withPromptTrial(info: PolicyInfo): PolicyInfo {
  return Object.assign({ [PROMPT_TRIAL]: true }, info);
}

export function hasPromptTrial(info: PolicyInfo | null | undefined): boolean {
  return PROMPT_TRIAL in (info ?? {});
}
