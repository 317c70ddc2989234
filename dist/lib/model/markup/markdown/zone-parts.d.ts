import { type Span } from '../../../platform/text/splice.js';
import type { Parse, ZoneParts } from '../markup.js';
/** It also finds an image that was pasted in a syntax which does not render where it stands. */
export declare function partsOfZone(document: string, zone: Span, margin: string, parse: Parse): ZoneParts;
