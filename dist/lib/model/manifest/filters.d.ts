import { type LeastVersion } from './ranges.js';
/** Only the filter `least` needs `leastVersion`. */
export type Filter = (value: string, leastVersion?: LeastVersion) => string;
/** The number in a value such as `87.5` or `87.5%`. */
export declare function numberIn(value: string): number | undefined;
/** The same, for what a filter has written: `12.3k` is 12,300. */
export declare function numberShown(text: string): string;
/** `round`, `floor` or `compact`, or one with its decimals, as in `round(1)`. Text that is not a number passes through. */
export declare function parseFilter(typed: string): Filter;
