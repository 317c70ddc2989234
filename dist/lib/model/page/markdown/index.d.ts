import type { Markup } from '../markup.js';
import type { Comment } from './comments.js';
import type { MarkdownPlacement } from './placement.js';
export declare const markdown: Markup<Comment, MarkdownPlacement>;
