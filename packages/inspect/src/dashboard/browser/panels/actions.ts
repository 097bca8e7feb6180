import type { RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import { useState } from "preact/hooks";
import type { Action } from "../../../endpoint/routes.js";
import { circuitsOf } from "../../../formats/graph.js";
import { fetchJson } from "../client.js";
import { questionBeforeHold, questionBeforeInvalidate, questionBeforeRefresh } from "../holds.js";
import type { View } from "../view.js";

interface Offer {
  action: Action;
  label: string;
  done: string;
  /** What to confirm first. */
  question?: string | undefined;
}

function offersFor(info: RegistrationInfo, { byKey }: View): Offer[] {
  const { policy } = info;
  const offers: Offer[] = [
    {
      action: "refresh",
      label: "Refresh",
      done: policy?.held ? "Refreshed, and still held open." : "Refreshed.",
      question: questionBeforeRefresh(info, byKey),
    },
    {
      action: "invalidate",
      label: "Invalidate",
      done: "Invalidated.",
      question: questionBeforeInvalidate(info),
    },
  ];
  if (policy && !policy.held) {
    const question = questionBeforeHold(info);
    offers.push({ action: "open", label: "Hold open", done: "Held open.", question });
  }
  if (circuitsOf(info).length > 0) {
    offers.push({ action: "close", label: "Close circuit", done: "Closed." });
  }
  return offers;
}

interface Props {
  view: View;
  info: RegistrationInfo;
  onDone: () => void;
}

/** The buttons that act on a key, and how the last one went. */
export function Actions({ view, info, onDone }: Props) {
  const [outcome, setOutcome] = useState("");
  const act = ({ action, done, question }: Offer) => {
    if (question && !confirm(question)) return;
    setOutcome("Working…");
    fetchJson(`registrations/${encodeURIComponent(info.key)}/${action}`, { method: "POST" })
      .then(
        () => setOutcome(done),
        (error: Error) => setOutcome(error.message || "The token was refused."),
      )
      .finally(onDone);
  };
  return h(
    "div",
    { class: "actions" },
    offersFor(info, view).map((offer) =>
      h("button", { class: "button", onClick: () => act(offer) }, offer.label),
    ),
    h("span", { class: "muted", role: "status" }, outcome),
  );
}
