import type { Manifest } from '../manifest/manifest.js';
import { type Problem } from '../text/problem.js';
import { type Zoned } from '../zones/find.js';
import { type Edit } from '../zones/splice.js';
import { type Resolution } from './resolve.js';
import type { Scope } from './scope.js';
export interface Filled {
    text: string;
    /** One for each zone, in order, unless there is an error. */
    edits: Edit[];
    /** One for each distinct start marker. */
    resolutions: Resolution[];
    problems: Problem[];
}
/** Fills the zones of any number of documents. Pure; each distinct zone is rendered once. */
export declare class Filler {
    #private;
    constructor(manifest: Manifest);
    /** With `asciiOnly`, what is written beyond ASCII is character references. */
    fill(document: Zoned, scope: Scope, asciiOnly?: boolean): Filled;
}
