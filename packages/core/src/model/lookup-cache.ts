import type { KeyNeed } from "../keys/key.js";
import type { Registration } from "./registration.js";

/**
 * Finds a registration without hashing, by the slot that its key remembers from last time. It has
 * only the root's registrations that no scope has hidden, so one cache serves every scope. The key
 * keeps just a number, so it keeps no container alive and can be used with many.
 */
export class LookupCache {
  readonly slots: (Registration | undefined)[] = [undefined];
  readonly #free: number[] = [];

  remember(registration: Registration, key: KeyNeed): void {
    if (registration.slot === 0) {
      registration.slot = this.#free.pop() ?? this.slots.length;
      this.slots[registration.slot] = registration;
    }
    key.slot = registration.slot;
  }

  forget(registration: Registration): void {
    if (registration.slot === 0) return;
    this.slots[registration.slot] = undefined;
    this.#free.push(registration.slot);
    registration.slot = 0;
  }
}
