import { h } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { recallToken } from "../client.js";
import { logo } from "./top-bar.js";

export function SignIn({ onToken }: { onToken: (token: string) => void }) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus(), []);
  const onSubmit = (event: Event) => {
    event.preventDefault();
    onToken(input.current?.value.trim() ?? "");
  };
  return h(
    "main",
    { class: "sign-in" },
    h(
      "form",
      { class: "panel", onSubmit },
      h("h1", null, logo(), "Switchgear"),
      h("p", { class: "muted" }, "This service needs a token. It is kept until this tab closes."),
      h("label", { for: "token" }, "Token"),
      h("input", {
        id: "token",
        ref: input,
        type: "password",
        required: true,
        autocomplete: "off",
      }),
      recallToken() !== "" && h("p", { class: "error", role: "alert" }, "That token was refused."),
      h("button", { class: "button primary" }, "Open the dashboard"),
    ),
  );
}
