import type { Image } from '../../core/asset.js';
import { type Lock } from '../../model/lock/lock.js';
import type { ImageEntry, PresetEntry } from '../../model/manifest/entry.js';
import type { RowContext } from './context.js';
import { type MirroredFile } from './generated-files.js';
/** The copies that an entry needs. */
export declare function mirroredFiles(entry: ImageEntry | PresetEntry, context: RowContext): MirroredFile[];
export declare function mirroredImage(entry: ImageEntry | PresetEntry, context: RowContext): Image;
/** On a badges branch a copy is named before it is fetched, and most badges are SVG. */
export declare function extensionIn(url: string): string;
export declare function pathOnBranch({ stem, url }: MirroredFile): string;
/** The path of the copy, whose extension only the download can tell. */
export declare function mirrorPath({ files }: Lock, { stem, url }: MirroredFile): string | undefined;
