import { printable, type RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { trippedCalls } from "../../../analysis/circuits.js";
import type { Condition } from "../../../analysis/diagnosis.js";
import { isQuietSettings } from "../../../analysis/settings.js";
import { formatDuration } from "../../../formats/duration.js";
import { badge, bySeverity, conditions, mark } from "../condition.js";
import { count, listItems, note, onListKey, panel } from "../controls.js";
import type { View } from "../view.js";

const PAGE = 100;

/** Every component, the gravest first, and last the settings that need no attention. */
export function Components({ view }: { view: View }) {
  const [query, setQuery] = useState("");
  const [only, setOnly] = useState<Condition>();
  const [limit, setLimit] = useState(PAGE);
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "/" || event.target === search.current) return;
      event.preventDefault();
      search.current?.focus();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  const words = query.toLowerCase().split(/\s+/);
  const found = view.registrations.filter((info) => {
    const text = [info.key, info.mode, info.module, ...info.tags].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const groups = bySeverity
    .map((condition) => ({
      condition,
      infos: found.filter((info) => view.conditionOf(info) === condition),
    }))
    .filter(({ condition, infos }) => infos.length > 0 || condition === only);
  const isLast = (info: RegistrationInfo) => Number(isQuietSettings(info, view.conditionOf(info)));
  const rows = groups
    .flatMap(({ condition, infos }) => (only && only !== condition ? [] : infos))
    .sort((a, b) => isLast(a) - isLast(b));

  return panel(
    "components",
    "Components",
    h("input", {
      ref: search,
      type: "search",
      placeholder: "Search key, tag or module  ( / )",
      "aria-label": "Search components",
      value: query,
      onInput: () => setQuery(search.current?.value ?? ""),
      onKeyDown: (event: KeyboardEvent) =>
        event.key === "Enter" && rows[0] && view.select(rows[0].key),
    }),
    h(
      "div",
      { class: "chips filters" },
      groups.map(({ condition, infos }) =>
        h(
          "button",
          {
            key: condition,
            class: "chip",
            "aria-pressed": only === condition,
            onClick: () => setOnly(only === condition ? undefined : condition),
          },
          mark(condition),
          `${count(infos.length)} ${conditions[condition].word.toLowerCase()}`,
        ),
      ),
    ),
    h(
      "div",
      { class: "scroll" },
      rows.length === 0 ? note("No component matches.") : table(view, rows.slice(0, limit)),
      rows.length > limit &&
        h(
          "button",
          { class: "button more", onClick: () => setLimit(limit + PAGE) },
          `Show more (${count(rows.length - limit)} left)`,
        ),
    ),
  );
}

function stateOf(info: RegistrationInfo, condition: Condition) {
  const calls = condition === "down" && trippedCalls(info);
  return calls ? badge(condition, `Call circuit ${calls.circuit}`) : badge(condition);
}

function table(view: View, rows: RegistrationInfo[]) {
  const item = listItems(
    view,
    rows.map(({ key }) => key),
  );
  const headings = ["Key", "State", "Mode", "Builds", "Build time"];
  return h(
    "table",
    { onKeyDown: onListKey },
    h(
      "thead",
      null,
      h(
        "tr",
        null,
        headings.map((heading) => h("th", { scope: "col" }, heading)),
      ),
    ),
    h(
      "tbody",
      null,
      rows.map((info) =>
        h(
          "tr",
          { key: info.key, onClick: () => view.select(info.key) },
          h("td", null, h("button", { ...item(info.key), title: info.key }, printable(info.key))),
          h("td", null, stateOf(info, view.conditionOf(info))),
          h("td", null, info.mode),
          h("td", null, count(info.builds)),
          h("td", null, info.buildMs === null ? "–" : formatDuration(info.buildMs)),
        ),
      ),
    ),
  );
}
