import { type Locator } from '../../platform/text/lines.js';
import { type Problem } from '../../platform/text/problem.js';
import type { Span } from '../../platform/text/splice.js';
import { type Markup, type Parser, type Placement } from './markup.js';
/** The text between two markers. */
export interface Zone extends Span {
    /** From the start of the first marker to the end of the second. */
    outer: Span;
    parameters: Array<[string, string]>;
    placement: Placement;
}
/** A text, and its zones. */
export interface Zoned {
    file: string | undefined;
    text: string;
    markup: Markup;
    /** From `loadZones`, a stand-in where every zone is sealed. Markdown output needs the real one. */
    parser: Parser;
    zones: Zone[];
    locate: Locator;
    problems: Problem[];
}
export declare function findZones(text: string, markup: Markup, parser: Parser, file?: string): Zoned;
export declare function noZone({ file, markup }: Zoned): Problem;
