import type { Lock } from '../../model/lock/lock.js';
import type { Manifest } from '../../model/manifest/manifest.js';
import { type Problem } from '../../platform/text/problem.js';
import { type Edit } from '../../platform/text/splice.js';
import type { Sectioned } from '../open/sections.js';
import { type Row } from './row.js';
export interface Filled {
    text: string;
    /** One of each for each zone, in order. */
    edits: Edit[];
    rows: Row[];
    problems: Problem[];
}
/** Pure. Across any number of documents, each distinct zone is rendered once. */
export declare class Renderer {
    #private;
    constructor(manifest: Manifest, lock: Lock);
    /** With `asciiOnly`, what is written beyond ASCII is character references. */
    fill(document: Sectioned, asciiOnly?: boolean): Filled;
}
