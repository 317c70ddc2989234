/** The map's value at `key`, which is made the first time that it is asked for. */
export declare function memoized<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value;
/** A function that calls `make` the first time, and gives the same value from then on. */
export declare function once<Value>(make: () => Value): () => Value;
/** A function that calls `make` once for each object that it is given. */
export declare function memoizedFor<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value;
