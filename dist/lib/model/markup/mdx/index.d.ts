import { type Comment } from '../markdown/comments.js';
import type { MarkdownPlacement } from '../markdown/placement.js';
import { type Markup } from '../markup.js';
export declare const mdx: Markup<Comment, MarkdownPlacement>;
