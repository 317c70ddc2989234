import type { Image } from '../../core/asset.js';
import type { AssetEntry, ImageEntry, PresetEntry } from '../../model/manifest/entry.js';
import { type Lookup } from '../../model/manifest/template.js';
import { type RowContext } from './context.js';
/** What the entry says itself, on top of `defaults`. */
export declare function ownImage(entry: AssetEntry, defaults: Image, lookup: Lookup): Image;
/** The image at its own address, as it is before any mirror. */
export declare function hostedImage(entry: ImageEntry | PresetEntry, context: RowContext): Image;
