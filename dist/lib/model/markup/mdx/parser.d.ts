import type { Parser } from '../markup.js';
export declare const mdxParser: Parser;
