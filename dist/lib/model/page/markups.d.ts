import type { Markup } from './markup.js';
/** A file of no known kind is read as Markdown. */
export declare function markupOf(path: string | undefined): Markup;
