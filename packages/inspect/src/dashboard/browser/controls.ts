import { printable } from "@switchgear/core";
import { h, type ComponentChildren } from "preact";
import { conditions, mark } from "./condition.js";
import type { View } from "./view.js";

export function panel(
  name: string,
  title: string,
  tools: ComponentChildren,
  ...body: ComponentChildren[]
) {
  return h(
    "section",
    { class: `panel ${name}`, "aria-label": title },
    h("header", null, h("h2", null, title), tools),
    ...body,
  );
}

export const note = (text: string) => h("p", { class: "note" }, text);

export const count = (value: number) => value.toLocaleString("en");

export const timeOfDay = (at: number) => new Date(at).toLocaleTimeString("en-GB");

/** Up to `max` keys, each with its condition, as buttons that select it. */
export function keyChips(view: View, keys: readonly string[], max: number) {
  const chip = (key: string) => {
    const info = view.byKey.get(key);
    if (!info) return h("span", { key, class: "chip" }, `${printable(key)} (not registered)`);
    const condition = view.conditionOf(info);
    return h(
      "button",
      { key, class: "chip", title: conditions[condition].word, onClick: () => view.select(key) },
      mark(condition),
      h("span", null, printable(key)),
    );
  };
  return h(
    "div",
    { class: "chips" },
    keys.slice(0, max).map(chip),
    keys.length > max && h("span", { class: "muted" }, `and ${count(keys.length - max)} more`),
  );
}

/** Makes a long list one stop for Tab: the item of the selected key, or else the first. */
export function listItems(view: View, keys: readonly string[]) {
  const stop = keys.find((key) => key === view.selected?.key) ?? keys[0];
  return (key: string) => ({
    "data-item": "",
    "aria-current": key === view.selected?.key,
    tabindex: key === stop ? 0 : -1,
    onClick: () => view.select(key),
  });
}

/** Moves the focus among a list's items with the arrow keys, Home and End. */
export function onListKey(event: KeyboardEvent): void {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>("[data-item]")];
  const index = items.findIndex((item) => item === event.target);
  const moves: Record<string, number | undefined> = {
    ArrowDown: index + 1,
    ArrowRight: index + 1,
    ArrowUp: index - 1,
    ArrowLeft: index - 1,
    Home: 0,
    End: items.length - 1,
  };
  const next = moves[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items[next]?.focus();
}
