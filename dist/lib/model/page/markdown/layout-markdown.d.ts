import { type Content } from '../markup.js';
import { type Dialect } from './layout.js';
import type { MarkdownPlacement } from './placement.js';
/** Nothing, where Markdown would not render or cannot say what is asked. */
export declare function layOutMarkdown(content: Content, placement: MarkdownPlacement, syntax: Dialect): string | undefined;
