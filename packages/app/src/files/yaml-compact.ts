import { CST } from "yaml";

/**
 * Frees the spare room in the item that `open` has just finished. An array that grew by `push` has
 * room for 17 entries, and the parser keeps several such arrays for each setting until the end.
 */
export function compactFinishedItem(open: CST.Token | undefined): void {
  if (CST.isCollection(open)) compact(open.items.at(-2));
}

function compact(item: CST.CollectionItem | undefined): void {
  if (!item) return;
  const { start, sep, value } = item;
  item.start = start.slice();
  if (sep) item.sep = sep.slice();
  if (value && "end" in value && value.end) value.end = value.end.slice();
  if (!CST.isCollection(value)) return;
  value.items = value.items.slice();
  compact(value.items.at(-1));
}
