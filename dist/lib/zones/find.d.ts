import { type Locator } from '../text/lines.js';
import { type Problem } from '../text/problem.js';
import type { Span } from './html-tokens.js';
import { type Placement } from './placement.js';
import type { Syntax } from './syntax.js';
/** The text between two markers. */
export interface Zone extends Span {
    /** From the start of the first marker to the end of the second. */
    outer: Span;
    parameters: Array<[string, string]>;
    placement: Placement;
    /**
     * Each marker opens a top-level block, so nothing between them bears on the rest of the document.
     */
    sealed: boolean;
}
export interface Zoned {
    file: string | undefined;
    text: string;
    syntax: Syntax;
    zones: Zone[];
    locate: Locator;
    problems: Problem[];
}
export declare function findZones(text: string, syntax: Syntax, file?: string): Zoned;
export declare function noZone({ file, syntax }: Zoned): Problem;
