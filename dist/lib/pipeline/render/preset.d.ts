import type { Image } from '../../core/asset.js';
import { type PresetName } from '../../model/catalog/catalog.js';
import { type PresetEntry } from '../../model/manifest/entry.js';
import { type Problem } from '../../platform/text/problem.js';
import { type Scope } from '../open/scope.js';
import { type RowContext } from './context.js';
export declare function presetImage(entry: PresetEntry, context: RowContext): Image;
/** The name that a preset has when it is given none. */
export declare function presetName(preset: PresetName, scope: Scope): string | undefined;
/**
 * A package that is not published shares its name with a stranger's, if with any. Its badge stays
 * only where the document has it already: some packages are published from a copy.
 */
export declare function checkPublished({ preset, name, at: path }: PresetEntry, { scope, manifest }: RowContext): {
    problems: Problem[];
    isShown: boolean;
};
