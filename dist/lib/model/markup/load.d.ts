import { type Zoned } from './find.js';
import type { Markup, Parser } from './markup.js';
export declare function loadParser({ parser }: Pick<Markup, 'parser'>): Promise<Parser>;
/** What `read` gives, if it never asks the parser. It must be pure. */
export declare function withoutParser<Result>(read: (parser: Parser) => Result): Result | undefined;
export declare function loadZones(text: string, markup: Markup, file?: string): Promise<Zoned>;
