/** The map's value at `key`, which is made the first time that it is asked for. */
export declare function remembered<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value;
