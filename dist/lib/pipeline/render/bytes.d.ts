import { type Decoded } from '../../platform/text/encoding.js';
import type { Sectioned } from '../open/sections.js';
import type { Filled, Renderer } from './renderer.js';
/** `after` is the document's new bytes, in its own encoding, if they differ. */
export declare function fillBytes(renderer: Renderer, document: Sectioned & Decoded): {
    filled: Filled;
    after: Uint8Array | undefined;
};
