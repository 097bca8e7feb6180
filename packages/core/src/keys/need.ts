import type { FormContent } from "./forms.js";
import { idOf, KeyNeed, nameOf, ownNeedOf } from "./key.js";
import type { Id } from "./key.js";

/** A dependency that is not simply a key. `each` is the arguments of a call, resolved together. */
export type Form =
  | { readonly kind: "optional"; readonly need: Need }
  | { readonly kind: "ref"; readonly key: KeyNeed }
  | { readonly kind: "all"; readonly id: Id; readonly tagged: boolean; readonly built: boolean }
  | { readonly kind: "each"; readonly needs: readonly Need[] }
  | { readonly kind: "constant"; readonly value: unknown };

/** A dependency, checked and reduced to what resolution reads. */
export type Need = KeyNeed | Form;

export function needOf(dependency: unknown): Need {
  return ownNeedOf(dependency) ?? newNeed(dependency);
}

function newNeed(dependency: unknown): Need {
  const form = typeof dependency === "object" ? (dependency as FormContent | null) : undefined;
  switch (form?.kind) {
    case "optional":
      return { kind: "optional", need: new KeyNeed(form.need) };
    case "ref":
      return { kind: "ref", key: new KeyNeed(form.id) };
    case "all":
      return form;
    default:
      return new KeyNeed(idOf(dependency));
  }
}

/** The name of the first key in a need. */
export function nameOfNeed(need: Need | undefined): string {
  switch (need?.kind) {
    case "key":
    case "all":
      return nameOf(need.id);
    case "optional":
      return nameOfNeed(need.need);
    case "ref":
      return nameOfNeed(need.key);
    case "each":
      return nameOfNeed(need.needs[0]);
    default:
      return "nothing";
  }
}
