import { markdown } from './markdown/index.js';
export declare const mdx: typeof markdown;
