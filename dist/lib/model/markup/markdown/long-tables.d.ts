import type { Root } from 'mdast';
import { type Span } from '../../../platform/text/splice.js';
import type { Shift } from './offsets.js';
/** Some of a document's text, and the way back from its offsets to the document's. */
export interface Excerpt {
    source: string;
    shift: Shift;
}
/** The span without its tables' runs of rows that hold none of the `targets`, which are in order. */
export declare function withoutIdleRows(text: string, span: Span, targets: readonly number[], parse: (source: string) => Root): Excerpt;
