import { type Manifest, type Section } from './manifest.js';
export interface ZoneSection extends Section {
    /** A `style` that the marker itself sets. */
    markerStyle: string | undefined;
}
/**
 * The section that a marker asks for, with the marker's other parameters on top of its options.
 * Throws a `ProblemError` with no place.
 */
export declare function sectionFor(manifest: Manifest, parameters: Array<[string, string]>): ZoneSection;
