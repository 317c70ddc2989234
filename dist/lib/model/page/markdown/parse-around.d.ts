import type { Root, RootContent } from 'mdast';
import type { Span } from '../../../platform/text/splice.js';
import { type Excerpt } from './excerpts.js';
interface Options {
    file?: string | undefined;
    /** A block whose links cannot be read is refused. A search for markers can do without them. */
    needsLinks?: boolean;
}
/**
 * The top-level blocks that touch the `wanted` spans, which are in order. Fenced code is left out.
 * Every offset is the document's, an HTML node holds its source as it is written, and a reference has
 * its definition, wherever that stands.
 */
export declare function parseAround(text: string, wanted: readonly Span[], options?: Options): Root;
export declare function parseExcerpts(text: string, excerpts: Excerpt[], options?: Options): RootContent[];
/** Where each label stands in brackets, unless it is only the text of a link. Code counts too. */
export declare function referencesIn(text: string): Map<string, number[]>;
export {};
