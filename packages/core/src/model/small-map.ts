const MAX_LISTED = 8;

interface Entry<K, V> {
  readonly key: K;
  value: V;
  older: Entry<K, V> | undefined;
}

/** A map that is a list while it is small. A scope has two, and a `Map` costs as much as a build. */
export class SmallMap<K, V extends object> {
  #newest: Entry<K, V> | undefined;
  #listed = 0;
  #map: Map<K, V> | undefined;

  get size(): number {
    return this.#map?.size ?? this.#listed;
  }

  get(key: K): V | undefined {
    if (this.#map !== undefined) return this.#map.get(key);
    const entry = this.#find(key);
    return entry === undefined ? undefined : entry.value;
  }

  set(key: K, value: V): void {
    const entry = this.#find(key);
    if (entry === undefined) this.add(key, value);
    else entry.value = value;
  }

  /** {@link set}, for a key that is known to be new. */
  add(key: K, value: V): void {
    if (this.#map === undefined && this.#listed === MAX_LISTED) this.#outgrowList();
    if (this.#map !== undefined) return void this.#map.set(key, value);
    this.#newest = { key, value, older: this.#newest };
    this.#listed++;
  }

  #outgrowList(): void {
    this.#map = new Map(this.#entries().map(({ key, value }) => [key, value]));
    this.#newest = undefined;
  }

  /** Does nothing unless the key has that value. */
  delete(key: K, value: V): void {
    if (this.#map !== undefined && this.#map.get(key) === value) return void this.#map.delete(key);
    let newer: Entry<K, V> | undefined;
    for (let entry = this.#newest; entry !== undefined; newer = entry, entry = entry.older) {
      if (entry.value !== value || entry.key !== key) continue;
      if (newer === undefined) this.#newest = entry.older;
      else newer.older = entry.older;
      this.#listed--;
      return;
    }
  }

  forEach(visit: (value: V) => void): void {
    if (this.#map !== undefined) this.#map.forEach(visit);
    for (let entry = this.#newest; entry !== undefined; entry = entry.older) visit(entry.value);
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
