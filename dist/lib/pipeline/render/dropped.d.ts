import type { Lock } from '../../model/lock/lock.js';
import { type DocumentImage } from '../../model/page/document-image.js';
import type { Zone } from '../../model/page/zones.js';
import { type Problem } from '../../platform/text/problem.js';
import type { Sectioned } from '../open/sections.js';
import type { Filled } from './renderer.js';
export interface DroppedImage {
    image: DocumentImage;
    zone: Zone;
    /** A new image with the same alt text takes its place. */
    isReplaced: boolean;
}
/** It leaves out the files, badges branches and avatars that `lock` lists, which were never a person's. */
export declare function droppedFrom(document: Sectioned, { rows, replaced }: Filled, lock: Lock): DroppedImage[];
export declare function describeDropped({ image, isReplaced }: DroppedImage): string;
/** For the library, which has no command to advise. */
export declare function droppedWarnings(document: Sectioned, filled: Filled, lock: Lock): Problem[];
