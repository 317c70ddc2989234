import { type Locator } from '../../platform/text/lines.js';
import { type Problem } from '../../platform/text/problem.js';
import type { Edit, Span } from '../../platform/text/splice.js';
import { type Marker, type Markup, type Pair, type Placement } from './markup.js';
/** The text between two markers. */
export interface Zone extends Span, Pick<Pair<Marker>, 'content'> {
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
    zones: Zone[];
    /** The edits that put one of these texts into each zone. */
    fillZones(bodies: readonly string[]): Edit[];
    locate: Locator;
    problems: Problem[];
}
export declare function findZones(text: string, markup: Markup, file?: string): Zoned;
export declare function noZone({ file, markup }: Zoned): Problem;
export declare function splitZone({ start, end }: Pair<Marker>, locate: Locator): Problem;
