import { type Filter } from './filters.js';
import type { LeastVersion } from './ranges.js';
export interface Reference {
    name: string;
    filters: Filter[];
}
export type Template = Array<string | Reference>;
/** Gives a name's text, or throws a `ProblemError`. */
export type Lookup = ((name: string) => string) & {
    leastVersion?: LeastVersion | undefined;
};
export declare function namesIn(text: string): string[];
/** What the text shows in place of its first `${name}`, after that one's filters. */
export declare function shownFor(name: string, text: string, lookup: Lookup): string | undefined;
export declare function checkName(name: string, valueNames: readonly string[]): void;
/** Text that expands to exactly `text`. */
export declare function escapeTemplate(text: string): string;
export declare function expandText(text: string, lookup: Lookup): string;
/** Each value is encoded for its place in the URL. */
export declare function expandUrl(text: string, lookup: Lookup): string;
