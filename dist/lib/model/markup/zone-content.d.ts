import type { Span } from '../../platform/text/splice.js';
import { type DocumentImage } from './document-image.js';
import type { Zone, Zoned } from './find.js';
export interface ZoneContent {
    images: DocumentImage[];
    /** The offset of the first thing that is not an image, its link or its layout. */
    foreign: number | undefined;
}
export declare function readZone({ text, markup, parser }: Pick<Zoned, 'text' | 'markup' | 'parser'>, zone: Pick<Zone, 'start' | 'end' | 'placement'>): ZoneContent;
export declare function isInside(outer: Span, { start, end }: Span): boolean;
