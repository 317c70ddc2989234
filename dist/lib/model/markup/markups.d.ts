import type { Markup } from './markup.js';
/** Of a folder's files, the README. Markdown comes first. */
export declare function readmeAmong(names: readonly string[]): string | undefined;
/** A file of no known kind is read as Markdown. */
export declare function markupOf(path: string | undefined): Markup;
