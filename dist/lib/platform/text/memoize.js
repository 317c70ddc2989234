// Asks a question only once.
/** The map's value at `key`, which is made the first time that it is asked for. */
export function memoized(map, key, make) {
    if (!map.has(key))
        map.set(key, make());
    return map.get(key);
}
/** A function that calls `make` the first time, and gives the same value from then on. */
export function once(make) {
    const made = new Map();
    return () => memoized(made, undefined, make);
}
/** A function that calls `make` once for each object that it is given. */
export function memoizedFor(make) {
    const made = new WeakMap();
    return (key) => {
        if (!made.has(key))
            made.set(key, make(key));
        return made.get(key);
    };
}
