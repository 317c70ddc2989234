import type { Markup } from '../markup.js';
import type { Comment } from './comments.js';
import { type Dialect } from './layout.js';
import { type MarkdownPlacement } from './placement.js';
type Methods = Pick<Markup<Comment, MarkdownPlacement>, 'place' | 'layOut' | 'shows' | 'partsOfZone'>;
export declare function zonesOf(syntax: Dialect): Methods;
export {};
