import type { RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import { useState } from "preact/hooks";
import type { Action } from "../../../endpoint/routes.js";
import { circuitsOf } from "../../../formats/graph.js";
import { fetchJson } from "../client.js";

interface Offer {
  action: Action;
  label: string;
  done: string;
  /** What to confirm first. */
  question?: string;
}

function offersFor(info: RegistrationInfo): Offer[] {
  const { key, policy } = info;
  const offers: Offer[] = [
    { action: "refresh", label: "Refresh", done: "Refreshed." },
    {
      action: "invalidate",
      label: "Invalidate",
      done: "Invalidated.",
      question: `Retire ${key} and all that was built from it, before there is a replacement?`,
    },
  ];
  if (policy && !policy.held) {
    const refused = policy.calls ? "call and build" : "build";
    const question = `Refuse every ${refused} of ${key}, until somebody closes its circuit?`;
    offers.push({ action: "open", label: "Hold open", done: "Held open.", question });
  }
  if (circuitsOf(info).length > 0) {
    offers.push({ action: "close", label: "Close circuit", done: "Closed." });
  }
  return offers;
}

/** The buttons that act on a key, and how the last one went. */
export function Actions({ info, onDone }: { info: RegistrationInfo; onDone: () => void }) {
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
    offersFor(info).map((offer) =>
      h("button", { class: "button", onClick: () => act(offer) }, offer.label),
    ),
    h("span", { class: "muted", role: "status" }, outcome),
  );
}
