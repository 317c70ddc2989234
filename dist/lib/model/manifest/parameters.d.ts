import { type Manifest, type Section } from './manifest.js';
export interface ZoneSection extends Section {
    /** A `style` that the marker itself sets. */
    markerStyle: string | undefined;
    /** The lists that its entries are from. The first gives the options. */
    lists: Section[];
    /** The names under `omit` that no entry has. */
    unknown: string[];
}
/** What a start marker says of its lists. */
export interface ZoneName {
    /** '' is the top-level `assets`. */
    lists: string[];
    omit: string[];
}
export declare function zoneNameOf(parameters: Array<[string, string]>): ZoneName;
/** As a marker has them, each with a space before it. */
export declare function parametersText({ lists, omit }: ZoneName): string;
/**
 * The section that a marker asks for, with the marker's other parameters on top of its options.
 * Throws a `ProblemError` with no place.
 */
export declare function sectionFor(manifest: Manifest, parameters: Array<[string, string]>): ZoneSection;
