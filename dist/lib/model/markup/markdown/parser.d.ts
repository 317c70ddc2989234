import type { Root } from 'mdast';
import type { Parser } from '../markup.js';
export declare const markdownParser: Parser;
/** Throws a `ProblemError` with no place for a piece that is past the limits. */
export declare function parseMarkdown(source: string): Root;
