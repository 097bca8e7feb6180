import type { RegistrationInfo, Steps } from "../contract/reports.js";

/** Past this depth a branch starts again at the margin, so the text stays linear in size. */
const MAX_INDENT = 24;

/** Draws each key under the ones that need it. A key's own dependencies are drawn only once. */
export function* drawTree(reports: readonly RegistrationInfo[], root?: string): Steps<string> {
  const byName = new Map(reports.map((report) => [report.key, report]));
  const drawn = new Set<string>();
  const lines: string[] = [];
  const needed = new Set<string>();
  for (const report of reports) {
    for (const [name] of branchesOf(report)) needed.add(name);
    yield;
  }
  const roots = root === undefined ? [...byName.keys()].filter((key) => !needed.has(key)) : [root];

  function* draw(
    name: string,
    note: string,
    lead: string,
    indent: string,
    depth: number,
  ): Steps<void> {
    const report = byName.get(name);
    const children = report === undefined ? [] : branchesOf(report);
    let elsewhere = "";
    if (children.length > 0 && drawn.has(name)) elsewhere = " (see above)";
    else if (children.length > 0 && depth === MAX_INDENT) elsewhere = " (see below)";
    const details = report === undefined ? "not registered" : summarise(report);
    lines.push(`${lead}${printable(name)} [${note}${details}]${elsewhere}`);
    yield;
    if (elsewhere === " (see below)") roots.push(name);
    if (elsewhere !== "") return;
    drawn.add(name);
    for (const [index, [child, childNote]] of children.entries()) {
      const last = index === children.length - 1;
      yield* draw(
        child,
        childNote,
        indent + (last ? "└─ " : "├─ "),
        indent + (last ? "   " : "│  "),
        depth + 1,
      );
    }
  }

  function* drawRoots() {
    for (const name of roots) if (!drawn.has(name)) yield* draw(name, "", "", "", 0);
    roots.length = 0;
  }
  yield* drawRoots();
  // Keys on a cycle are all needed, so none of them is a root.
  for (const { key } of root === undefined ? reports : []) {
    roots.push(key);
    yield* drawRoots();
  }
  return lines.join("\n");
}

function branchesOf({ dependencies, optional, refs, after }: RegistrationInfo) {
  const optionals = new Set(optional);
  return [
    ...dependencies.map((name) => [name, optionals.has(name) ? "optional, " : ""] as const),
    ...refs.map((name) => [name, "ref, "] as const),
    ...after.map((name) => [name, "after, "] as const),
  ];
}

function summarise({ mode, state, policy }: RegistrationInfo): string {
  const circuit =
    policy === null || policy.circuit === "closed" ? "" : `, circuit ${policy.circuit}`;
  const calls = policy?.calls?.circuit ?? "closed";
  const callCircuit = calls === "closed" ? "" : `, call circuit ${calls}`;
  const open = policy?.calls?.partitions?.length ?? 0;
  const partitions = open === 0 ? "" : `, ${open} open partition${open === 1 ? "" : "s"}`;
  return `${mode}, ${state}${circuit}${callCircuit}${partitions}`;
}

/** A name must not be able to move the cursor or add a line. */
function printable(name: string): string {
  return name.replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
}
