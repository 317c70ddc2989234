import type { Syntax } from './syntax.js';
export declare const mdx: Syntax;
