import type { Image } from '../../core/asset.js';
import type { BadgeEntry, PresetEntry } from '../../model/manifest/entry.js';
import { type RowContext } from './context.js';
import { type DrawnFile } from './generated-files.js';
export declare function drawnImage(entry: BadgeEntry | PresetEntry, context: RowContext): Image;
export declare function drawnFiles(entry: BadgeEntry | PresetEntry, given: RowContext): DrawnFile[];
