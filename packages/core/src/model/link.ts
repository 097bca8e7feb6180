/** Something that knows who holds it. */
export interface Held<H> {
  holders: Link<H> | undefined;
}

/** Something that knows what it holds. */
export interface Holding<H> {
  links: Link<H> | undefined;
}

/**
 * Says that `holder` holds `target`. It sits in a list at each end, so either end finds the other,
 * and it is added and removed in constant time without hashing: a scope does both on every request.
 */
export interface Link<H> {
  readonly holder: H;
  /** `undefined` once the link is cut. */
  target: Held<H> | undefined;
  /** The holder's next link. */
  readonly sibling: Link<H> | undefined;
  previous: Link<H> | undefined;
  next: Link<H> | undefined;
}

export function link<H extends Holding<H>>(holder: H, target: Held<H>): void {
  const next = target.holders;
  const added = { holder, target, sibling: holder.links, previous: undefined, next };
  if (next !== undefined) next.previous = added;
  holder.links = target.holders = added;
}

export function cut<H>(link: Link<H>): void {
  const { target, previous, next } = link;
  if (target === undefined) return;
  if (previous === undefined) target.holders = next;
  else previous.next = next;
  if (next !== undefined) next.previous = previous;
  link.target = link.previous = link.next = undefined;
}

/** Newest first. */
export function holdersOf<H>(target: Held<H>): H[] {
  const holders: H[] = [];
  for (let link = target.holders; link !== undefined; link = link.next) holders.push(link.holder);
  return holders;
}

/** Cuts the links to `target` from the holders that `matches` picks. */
export function cutHolders<H>(target: Held<H>, matches: (holder: H) => boolean): void {
  for (let link = target.holders; link !== undefined;) {
    const { next } = link;
    if (matches(link.holder)) cut(link);
    link = next;
  }
}

/** Cuts the latest link from `holder` to `target`. */
export function cutOne<H extends Holding<H>>(holder: H, target: Held<H>): void {
  let found = holder.links;
  while (found !== undefined && found.target !== target) found = found.sibling;
  if (found !== undefined) cut(found);
}
