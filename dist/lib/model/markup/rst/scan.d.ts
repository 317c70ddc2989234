import { type Line } from '../line-markup.js';
export declare function indentOf({ text }: Line): number;
export declare function scanRst(text: string): Line[];
