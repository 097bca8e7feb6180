const MAX_LISTED = 8;

interface Entry<K, V> {
  readonly key: K;
  value: V;
  older: Entry<K, V> | undefined;
}

/** A map that is a list while it is small. A scope has two, and a `Map` costs as much as a build. */
export class SmallMap<K, V> {
  #newest: Entry<K, V> | undefined;
  #listed = 0;
  #map: Map<K, V> | undefined;

  get size(): number {
    return this.#map?.size ?? this.#listed;
  }

  get(key: K): V | undefined {
    return this.#map === undefined ? this.#find(key)?.value : this.#map.get(key);
  }

  set(key: K, value: V): void {
    if (this.#map !== undefined) return void this.#map.set(key, value);
    const entry = this.#find(key);
    if (entry !== undefined) return void (entry.value = value);
    this.#newest = { key, value, older: this.#newest };
    if (++this.#listed <= MAX_LISTED) return;
    this.#map = new Map(this.#entries().map((each) => [each.key, each.value]));
    this.#newest = undefined;
  }

  delete(key: K): void {
    this.#map?.delete(key);
    let newer: Entry<K, V> | undefined;
    for (let entry = this.#newest; entry !== undefined; newer = entry, entry = entry.older) {
      if (entry.key !== key) continue;
      if (newer === undefined) this.#newest = entry.older;
      else newer.older = entry.older;
      this.#listed--;
      return;
    }
  }

  /** In the order in which their keys were added. */
  values(): V[] {
    return this.#map ? [...this.#map.values()] : this.#entries().map(({ value }) => value);
  }

  #find(key: K): Entry<K, V> | undefined {
    let entry = this.#newest;
    while (entry !== undefined && entry.key !== key) entry = entry.older;
    return entry;
  }

  #entries(): Entry<K, V>[] {
    const entries = [];
    for (let entry = this.#newest; entry !== undefined; entry = entry.older) entries.push(entry);
    return entries.reverse();
  }
}
