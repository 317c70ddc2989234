export type Filter = (value: string) => string;
/** The number in a value such as `87.5` or `87.5%`. */
export declare function numberIn(value: string): number | undefined;
/** `round`, `round(1)`, `compact` or `compact(0)`. Text that is not a number passes through. */
export declare function parseFilter(typed: string): Filter;
