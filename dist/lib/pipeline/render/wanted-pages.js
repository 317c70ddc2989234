// The figures that come from reports. On a badges branch, each has a page that its badge links to.
import { assetId } from '../../model/manifest/asset-id.js';
import { isReport } from '../../model/manifest/entry.js';
import { encodePath } from '../../platform/text/paths.js';
import { error, tryOrUndefinedSync } from '../../platform/text/problem.js';
import { expandPreset } from '../open/drawn-presets.js';
import { requireRepository } from '../open/scope.js';
import { shownSections } from '../open/sections.js';
import { stemOf } from './generated-files.js';
export function wantedPages({ documents, manifest, lockFile }) {
    const pages = shownSections(documents).flatMap(({ section, scope }) => section.entries.flatMap((entry) => {
        if (entry.kind !== 'preset' || !isReport(entry.preset))
            return [];
        const name = tryOrUndefinedSync(() => expandPreset(entry, scope).name);
        const stem = stemOf(entry, { section, scope, manifest, lock: lockFile.lock }, undefined);
        return name ? { id: assetId(entry), kind: entry.preset, stem, name, entry } : [];
    }));
    return [...new Map(pages.map((page) => [page.stem, page])).values()];
}
/** Nothing for a badge that has no page. */
export function urlOfPage(entry, context) {
    const { outputBranch } = context.section.options;
    if (!outputBranch || !isReport(entry.preset))
        return undefined;
    const path = `${outputBranch}/${stemOf(entry, context, undefined)}.md`;
    return `${requireRepository(context.scope).url}/blob/${encodePath(path)}`;
}
/** `value` is what this run measured, if it did. */
export function belowMinimum({ entry }, value, manifest) {
    const minimum = Number.parseFloat(entry.minimum ?? '');
    const message = `Coverage is ${value}%, which is below the \`minimum\` of ${minimum}%. Add tests, or lower it.`;
    return Number(value) < minimum
        ? [error('value/below-minimum', message, manifest.locate([...entry.at, 'minimum']))]
        : [];
}
