import type { Manifest, Section } from '../../model/manifest/manifest.js';
import { type ZoneSection } from '../../model/manifest/parameters.js';
import type { Zoned } from '../../model/page/zones.js';
import { type Scope } from './scope.js';
/** A document that is ready to be rendered. */
export interface Sectioned extends Zoned {
    scope: Scope;
    /** One for each zone. Zones with the same parameters share one. */
    sections: ZoneSection[];
}
export type SectionReader = <Text extends Zoned>(document: Text, scope: Scope) => Text & Sectioned;
/** A marker that cannot be followed adds to its document's problems. */
export declare function sectionReader(manifest: Manifest): SectionReader;
/** Each section that the documents show, once for each scope that would show it differently. */
export declare function shownSections(documents: readonly Sectioned[]): Array<{
    section: ZoneSection;
    scope: Scope;
}>;
export declare function showsSection({ sections }: Sectioned, { entries }: Section): boolean;
