/** A member of a list that runs through its members, so that joining and leaving allocate nothing. */
export interface Listed<T> {
  newer: T | undefined;
  older: T | undefined;
}

/** Returns the list's new head. */
export function prepend<T extends Listed<T>>(head: T | undefined, member: T): T {
  member.older = head;
  if (head !== undefined) head.newer = member;
  return member;
}

/** Returns the list's new head. One that has already left changes nothing. */
export function without<T extends Listed<T>>(head: T | undefined, member: T): T | undefined {
  const { newer, older } = member;
  if (newer !== undefined) newer.older = older;
  if (older !== undefined) older.newer = newer;
  member.newer = member.older = undefined;
  return head === member ? older : head;
}

/** Adds the members to `all`, newest first. */
export function collect<T extends Listed<T>>(head: T | undefined, all: T[]): T[] {
  for (let member = head; member !== undefined; member = member.older) all.push(member);
  return all;
}
