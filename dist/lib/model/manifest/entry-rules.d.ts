import type { EntryFields } from './schema.js';
import type { Fault } from './validate.js';
export declare function checkBareImage(typed: string): Fault[];
/** Paths are relative to the entry. */
export declare function checkEntry(asset: EntryFields): Fault[];
