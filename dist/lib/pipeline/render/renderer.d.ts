import type { Lock } from '../../model/lock/lock.js';
import type { Manifest } from '../../model/manifest/manifest.js';
import type { DocumentImage } from '../../model/page/document-image.js';
import { type Problem } from '../../platform/text/problem.js';
import { type Edit } from '../../platform/text/splice.js';
import type { Sectioned } from '../open/sections.js';
import { type Row } from './row.js';
export interface Filled {
    text: string;
    /** One of each for each zone, in order. */
    edits: Edit[];
    rows: Row[];
    /** The images that the zone holds now. Nothing for a zone that stays as it is. */
    replaced: Array<DocumentImage[] | undefined>;
    problems: Problem[];
}
/** Pure. Across any number of documents, each distinct zone is rendered once. */
export declare class Renderer {
    #private;
    constructor(manifest: Manifest, lock: Lock);
    fill(document: Sectioned): Filled;
}
