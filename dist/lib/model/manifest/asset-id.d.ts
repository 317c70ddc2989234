import { type PRESET_KEYS } from './entry.js';
import type { EntryFields } from './schema.js';
export declare function slugify(text: string): string;
/** What an asset's files are named after. Values are left out, so that a name outlasts them. */
export declare function assetId(entry: Pick<EntryFields, 'id' | 'alt' | 'badge' | (typeof PRESET_KEYS)[number] | 'preset'>): string;
