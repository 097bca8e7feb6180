import type { Steps } from "@switchgear/core";
import { inSlices } from "../slicing/slices.js";

const VALUES_A_STEP = 200;

type Entry = [name: string, value: unknown];

/** Registrations, a health report or any other JSON data as YAML. */
export async function formatYaml(data: unknown): Promise<string> {
  return (await writeYaml(data)).join("");
}

/** The parts of {@link formatYaml}'s text. */
export async function writeYaml(data: unknown): Promise<string[]> {
  const { stringify } = await import("yaml");
  // `compat` quotes a key named "no" or "on", which a YAML 1.1 reader would take for a boolean.
  const textOf = (document: unknown) =>
    stringify(document, { aliasDuplicateObjects: false, compat: "yaml-1.1", lineWidth: 0 });
  const parts: string[] = [];

  /**
   * A large value is written an entry at a time. So that the library still decides every indent,
   * `place` puts each in a small document of the same shape, whose first `skip` characters are cut.
   */
  function* write(value: unknown, place: (value: unknown) => unknown, skip: number): Steps<void> {
    const [first, ...rest] = roomAfter(value, VALUES_A_STEP) < 0 ? entriesOf(value) : [];
    if (first === undefined) {
      parts.push(textOf(place(value)).slice(skip));
      return yield;
    }
    const holding = (...entries: Entry[]) =>
      place(Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
    yield* write(first[1], (child) => holding([first[0], child]), skip);
    const standIn: Entry = [first[0], 0];
    const lead = textOf(holding(standIn)).length;
    for (const [name, item] of rest) {
      yield* write(item, (child) => holding(standIn, [name, child]), lead);
    }
  }

  await inSlices(write(data, (value) => value, 0));
  return parts;
}

/** What YAML shows of a list or a plain object. Anything else is written whole. */
function entriesOf(value: unknown): Entry[] {
  if (Array.isArray(value)) return Array.from(value, (item) => ["", item]);
  if (typeof value !== "object" || value === null || "toJSON" in value) return [];
  // Not compared with `Object`: under Jest, what Node's core makes is of another realm.
  const isPlain = Reflect.getPrototypeOf(Reflect.getPrototypeOf(value) ?? {}) === null;
  return isPlain ? Object.entries(value).filter(([, field]) => field !== undefined) : [];
}

/** `room`, less the number of values within `value`. It stops counting below zero. */
function roomAfter(value: unknown, room: number): number {
  for (const [, child] of entriesOf(value)) {
    if (--room < 0) break;
    room = roomAfter(child, room);
  }
  return room;
}
