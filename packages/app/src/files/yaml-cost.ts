import { CST } from "yaml";
import { countOf } from "./heap-budget.js";

/** The bytes that the parser keeps for `lexeme`, after which `open` is its innermost token. */
export function costOf(lexeme: string, isScalarText: boolean, open: CST.Token | undefined): number {
  // A scalar is put together from its lines or, in double quotes, from its characters.
  if (isScalarText) return 2 * lexeme.length + 130 * countOf(lexeme, "\n");
  const ofNewCollection = CST.isCollection(open) && open.items.length === 1 ? 360 : 0;
  switch (CST.tokenType(lexeme)) {
    case "double-quoted-scalar":
      return 230 + lexeme.length * (/[\u0100-\uFFFF]/.test(lexeme) ? 56 : 32);
    case "single-quoted-scalar":
      return 230 + 2 * lexeme.length + 100 * (countOf(lexeme, "\n") + countOf(lexeme, "''"));
    case "scalar":
    case "alias":
    case "block-scalar-header":
      return 230;
    case "newline":
      return 110;
    case "anchor":
    case "comment":
      return 130;
    case "seq-item-ind":
      return 250 + ofNewCollection;
    case "map-value-ind":
      return 325 + ofNewCollection;
    case "explicit-key-ind":
    case "comma":
      return 650 + ofNewCollection;
    case "flow-map-start":
    case "flow-seq-start":
      return 1200;
    default:
      return 70;
  }
}
