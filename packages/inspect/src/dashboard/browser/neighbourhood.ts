import type { RegistrationInfo } from "@switchgear/core";
import { bySeverity } from "./condition.js";
import type { View } from "./view.js";

/** More than this is slow to lay out and too dense to read. */
const WHOLE = { nodes: 40, edges: 100 };
const PER_RANK = 6;

const usedBy = (info: RegistrationInfo) => [...info.dependencies, ...info.refs, ...info.after];

/** What to draw: a small graph whole, and of a large one the surroundings of one key. */
export function neighbourhood(view: View): {
  shown: RegistrationInfo[];
  centre?: RegistrationInfo;
} {
  const { byKey, isFolded } = view;
  const registrations = view.registrations.filter(({ key }) => !isFolded(key));
  const edges = registrations.reduce((sum, info) => sum + usedBy(info).length, 0);
  if (registrations.length <= WHOLE.nodes && edges <= WHOLE.edges) return { shown: registrations };

  const centre =
    view.selected ??
    registrations.reduce((a, b) => (b.dependents.length > a.dependents.length ? b : a));
  const severity = (info: RegistrationInfo) => bySeverity.indexOf(view.conditionOf(info));
  const keys = new Set([centre.key]);
  const usersOf = (info: RegistrationInfo) => info.dependents;
  // Further towards the dependents, since that is the way a failure travels.
  for (const steps of [[usedBy], [usersOf, usersOf]]) {
    let rank = [centre];
    for (const step of steps) {
      rank = [...new Set(rank.flatMap(step))]
        .flatMap((key) => (keys.has(key) || isFolded(key) ? [] : (byKey.get(key) ?? [])))
        .sort((a, b) => severity(a) - severity(b))
        .slice(0, PER_RANK);
      for (const { key } of rank) keys.add(key);
    }
  }
  return { shown: registrations.filter(({ key }) => keys.has(key)), centre };
}
