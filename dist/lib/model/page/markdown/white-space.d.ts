import { type Dialect } from './layout.js';
import type { MarkdownPlacement } from './placement.js';
/**
 * Two texts with the same view look the same. Nothing for a text that holds more than tags and
 * white space, or that would not be read as a row. `hasMarkdown` lets it hold Markdown images.
 */
export declare function normalizedView(typed: string, placement: MarkdownPlacement, syntax: Dialect, hasMarkdown: boolean): string | undefined;
