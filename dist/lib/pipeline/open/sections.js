// Gives each zone the section that its marker asks for.
import { sectionFor } from '../../model/manifest/parameters.js';
import { memoized } from '../../platform/text/memoize.js';
import { collectingSync, isError, quote, warning } from '../../platform/text/problem.js';
import { scopeKey } from './scope.js';
const NO_SECTION = {
    options: {},
    entries: [],
    markerStyle: undefined,
    lists: [],
    unknown: [],
};
/** A marker that cannot be followed adds to its document's problems. */
export function sectionReader(manifest) {
    const known = new Map();
    // An entry with an error would only fail again, in other words.
    const isSound = !manifest.problems.some(isError);
    function sectionOf({ parameters, placement: { oneTheme } }) {
        const section = memoized(known, JSON.stringify([parameters, oneTheme]), () => {
            const { options, ...rest } = sectionFor(manifest, parameters);
            const theming = options.theming ?? (oneTheme || options.format === 'markdown' ? 'none' : 'own');
            return { ...rest, options: { ...options, theming } };
        });
        return isSound ? section : NO_SECTION;
    }
    return (document, scope) => {
        const problems = [...document.problems];
        const sections = document.zones.map((zone) => collectingSync(problems, () => sectionOf(zone), () => document.locate(zone.outer.start)) ?? NO_SECTION);
        for (const [index, { outer }] of document.zones.entries()) {
            for (const name of sections[index]?.unknown ?? []) {
                const message = `This zone has no entry ${quote(name)} to omit. Use its preset, its id or its alt text, or take the name out.`;
                problems.push(warning('zone/invalid-parameter', message, document.locate(outer.start)));
            }
        }
        return { ...document, scope, sections, problems };
    };
}
/** Each section that the documents show, once for each scope that would show it differently. */
export function shownSections(documents) {
    const seen = new Map();
    return documents.flatMap(({ sections, scope }) => [...new Set(sections)].flatMap((section) => {
        const [keys, key] = [memoized(seen, section, () => new Set()), scopeKey(scope)];
        if (keys.has(key))
            return [];
        keys.add(key);
        return { section, scope };
    }));
}
export function showsSection({ sections }, { entries }) {
    return sections.some((section) => [section, ...section.lists].some((each) => each.entries === entries));
}
