import type { Syntax } from './syntax.js';
export declare const markdown: Syntax;
