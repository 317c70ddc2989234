import { type Decoded } from '../text/encoding.js';
import { type Zoned } from '../zones/find.js';
import type { Filled, Filler } from './fill.js';
import type { Scope } from './scope.js';
/** `after` is the document's new bytes, in its own encoding, if they differ. */
export declare function fillBytes(filler: Filler, document: Zoned & Decoded, scope: Scope): {
    filled: Filled;
    after?: Uint8Array;
};
