import { type SizeLimit } from '../text/limits.js';
import type { Tree } from './tree.js';
/** The calls are synchronous: for hundreds of small files that is several times faster. */
export declare function diskTree(root: string): Tree;
export declare function readLimited(file: string, limit: SizeLimit, name: string): Uint8Array;
export declare function relativeTo(directory: string, file: string): string;
/**
 * A regular file's bytes, if it is there, is reached through no symlink and is of a readable size.
 */
export declare function localFile(root: string, name: string): Uint8Array | undefined;
