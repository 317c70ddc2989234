import type { Image } from '../../core/asset.js';
import { type Lock } from '../../model/lock/lock.js';
import { type ImageEntry, type PresetEntry } from '../../model/manifest/entry.js';
import type { Project } from '../open/project.js';
import type { RowContext } from './context.js';
import { type MirroredFile } from './generated-files.js';
/** What a refresh has to fetch. An entry with a problem is left for the render to report. */
export declare function mirrorsOf({ documents, manifest }: Project, lock: Lock): MirroredFile[];
export declare function mirroredImage(entry: ImageEntry | PresetEntry, context: RowContext): {
    image: Image;
    files: MirroredFile[];
};
/** On a badges branch a copy is named before it is fetched, and most badges are SVG. */
export declare function extensionIn(url: string): string;
export declare function pathOnBranch({ stem, url }: MirroredFile): string;
/** The path of the copy, whose extension only the download can tell. */
export declare function mirrorPath({ files }: Lock, { stem, url }: MirroredFile): string | undefined;
