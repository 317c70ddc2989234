import { type Content, type Parser } from '../markup.js';
import { type TagSyntax } from './layout.js';
import type { MarkdownPlacement } from './placement.js';
/** Nothing, where Markdown would not render or cannot say what is asked. */
export declare function layOutMarkdown(content: Content, placement: MarkdownPlacement, syntax: TagSyntax, parser: Parser): string | undefined;
