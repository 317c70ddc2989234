import { type Span } from '../../../platform/text/splice.js';
import type { Marker, Pair, ZoneParts } from '../markup.js';
export declare function partsOfZone(document: string, { content, ...zone }: Span & Pick<Pair<Marker>, 'content'>, margin: string): ZoneParts;
