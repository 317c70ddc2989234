// Asks a question only once.

/** The map's value at `key`, which is made the first time that it is asked for. */
export function memoized<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make())
  return map.get(key) as Value
}

/** A function that calls `make` the first time, and gives the same value from then on. */
export function once<Value>(make: () => Value): () => Value {
  const made = new Map<undefined, Value>()
  return () => memoized(made, undefined, make)
}

/** A function that calls `make` once for each object that it is given. */
export function memoizedFor<Key extends object, Value>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const made = new WeakMap<Key, Value>()
  return (key) => {
    if (!made.has(key)) made.set(key, make(key))
    return made.get(key) as Value
  }
}
