/** What the page says about holds. Each sentence is tested against what the container does. */
import type { RegistrationInfo } from "@switchgear/core";

const isShared = ({ mode }: RegistrationInfo) => mode === "lazy" || mode === "eager";

/** A refresh builds a shared key in any case, and tries a pool that has members with a new one. */
const isBuiltByRefresh = (info: RegistrationInfo) =>
  isShared(info) || (info.mode === "pooled" && info.state === "ready");

/** What a hold on the key stops, and what it does not. */
export function effectOfHold(info: RegistrationInfo): string {
  const guarded = info.policy?.calls !== undefined;
  const builds = `builds are refused${isBuiltByRefresh(info) ? ", except by a refresh" : ""}.`;
  if (guarded) return `Guarded calls are refused. New ${builds}`;
  const kept = isShared(info)
    ? " Its instance stays in service."
    : " Its instances stay in service.";
  return `New ${builds}${info.state === "ready" ? kept : ""}`;
}

export function questionBeforeHold(info: RegistrationInfo): string {
  return `Hold ${info.key} open, until somebody closes its circuit? ${effectOfHold(info)}`;
}

export function questionBeforeInvalidate({ key, policy }: RegistrationInfo): string {
  const question = `Retire ${key} and all that was built from it, before there is a replacement?`;
  return policy?.held ? `${question} It is held open, so none will be built.` : question;
}

/** A warning, if a refresh of the key would connect to what somebody has put out of use. */
export function questionBeforeRefresh(
  info: RegistrationInfo,
  byKey: ReadonlyMap<string, RegistrationInfo>,
): string | undefined {
  const { key } = info;
  if (info.policy?.held) {
    const effects = [
      isBuiltByRefresh(info) && "A refresh builds it all the same, so it will connect.",
      !isShared(info) && "Its instances are retired, and new ones are refused.",
    ];
    return `${key} is held open. ${effects.filter(Boolean).join(" ")} It stays held. Refresh it?`;
  }
  const held = builtFrom(info, byKey).filter((user) => user.policy?.held && user.state === "ready");
  if (held.length === 0) return undefined;
  const keys = held.map((user) => user.key).join(", ");
  return `A refresh of ${key} also builds what is held open, which will connect: ${keys}. Refresh it?`;
}

/** The keys whose instances take in the key's, however indirectly. */
function builtFrom(info: RegistrationInfo, byKey: ReadonlyMap<string, RegistrationInfo>) {
  const found = new Set([info]);
  for (const { key, dependents } of found) {
    for (const user of dependents.flatMap((name) => byKey.get(name) ?? [])) {
      if (user.dependencies.includes(key) && !user.missing.includes(key)) found.add(user);
    }
  }
  return [...found];
}
