import { type PresetName } from '../../model/catalog/catalog.js';
import type { Badge } from '../../model/manifest/badge-schema.js';
import { type PresetEntry } from '../../model/manifest/entry.js';
import type { Manifest, Section } from '../../model/manifest/manifest.js';
import type { Source } from '../../model/manifest/source-schema.js';
import { type DefaultName, type Scope } from './scope.js';
export interface ExpandedPreset {
    badge: Badge;
    /** The value's name in the lock. */
    name: string;
    source: Source;
}
export declare function expandPreset(entry: PresetEntry, scope: Scope): ExpandedPreset;
export declare function missingName(preset: PresetName, { candidates }: Partial<DefaultName>): never;
/** The manifest with the values that its drawn presets need. A message about one points at its entry. */
export declare function withPresetValues(manifest: Manifest, shown: Array<{
    section: Section;
    scope: Scope;
}>): Manifest;
