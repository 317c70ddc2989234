import type { VFile } from 'vfile';
import { type Place, type Problem } from '../platform/text/problem.js';
export declare const SOURCE = "readme-assets";
/**
 * Adds problems to a file as messages. One that lies in another file, such as the manifest, names
 * its place in its text, and stands at `fallback`.
 */
export declare function addMessages(file: VFile, name: string | undefined, problems: readonly Problem[], fallback?: Place): void;
