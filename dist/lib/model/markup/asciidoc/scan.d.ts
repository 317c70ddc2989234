import { type Line } from '../line-markup.js';
export declare function scanAsciidoc(text: string): Line[];
