// A preset's link, alt text and hosted images.
import { PRESETS, takesField } from '../../model/catalog/catalog.js';
import { altOf, fillUrl, otherHosts, shieldsUrl } from '../../model/catalog/write.js';
import { drawsPreset } from '../../model/manifest/entry.js';
import { expandText } from '../../model/manifest/template.js';
import { parseRepository, slugOf } from '../../model/repository/name.js';
import { error, fail, quote, warning } from '../../platform/text/problem.js';
import { missingName } from '../open/drawn-presets.js';
import { requireRepository } from '../open/scope.js';
import { lookupOf, themingOfEntry } from './context.js';
import { urlOfPage } from './wanted-pages.js';
export function presetImage(entry, context) {
    const preset = PRESETS[entry.preset];
    const { options } = context.section;
    const fields = fieldsOf(entry, context);
    const [label, message, color] = [entry.label, entry.message, entry.color].map((text) => text && expandText(text, lookupOf(context)));
    const style = entry.style ?? preset.style ?? options.style;
    const look = { ...entry, label, message, color, style };
    const image = {
        alt: altOf(entry.preset, look),
        href: preset.href ? fillUrl(preset.href, preset, fields) : urlOfPage(entry, context),
    };
    if (drawsPreset(entry))
        return image;
    const elsewhere = entry.via && otherHosts(preset).get(entry.via);
    if (elsewhere)
        return { ...image, src: fillUrl(elsewhere, preset, fields) };
    if (preset.native && (entry.native || !preset.shields))
        return { ...image, src: fillUrl(preset.native, preset, fields) };
    const variant = (theme) => shieldsUrl(entry.preset, fields, look, theme);
    // With no label, a label's colour would give the badge an empty stub.
    const isOneTone = label === '';
    if (themingOfEntry(entry, context) === 'none' || isOneTone)
        return { ...image, src: variant('classic') };
    return { ...image, srcLight: variant('light'), srcDark: variant('dark') };
}
function fieldsOf(entry, context) {
    const { scope } = context;
    const { branch, period, preset, prerelease } = entry;
    const repository = takesField(PRESETS[preset], 'repo')
        ? requireRepository({ repository: parseRepository(entry.repository) ?? scope.repository })
        : undefined;
    const given = entry.name ?? entry.workflow;
    const name = given === undefined ? presetName(preset, scope) : expandText(given, lookupOf(context));
    return {
        name,
        branch,
        period,
        prerelease,
        repo: repository && slugOf(repository),
        url: repository?.url,
    };
}
/** The name that a preset has when it is given none. */
export function presetName(preset, scope) {
    const source = PRESETS[preset].name;
    if (source === undefined)
        return undefined;
    if (source === 'slug')
        return slugOf(requireRepository(scope));
    if (source === 'owner')
        return requireRepository(scope).owner;
    const found = scope.names[source];
    if (source === 'given')
        fail('preset/missing-name', `\`preset: ${preset}\` needs a \`name\`. It shows: ${PRESETS[preset].shows}.`);
    return found?.name ?? (source === 'license' ? undefined : missingName(preset, { ...found }));
}
/**
 * A package that is not published shares its name with a stranger's, if with any. Its badge stays
 * only where the document has it already: some packages are published from a copy.
 */
export function checkPublished({ preset, name, at: path }, { scope, manifest }) {
    const source = PRESETS[preset].name ?? '';
    const { unpublished, mentioned = false, file = '', } = (name === undefined && scope.names[source]) || {};
    if (!unpublished)
        return { problems: [], isShown: true };
    const message = `${quote(file)} is private or not published, so a package of that name is someone else’s. Add \`omit=${preset}\` to this document’s start marker, or give the preset a \`name\`.`;
    // One list of presets often serves a whole workspace, its private packages too.
    const report = mentioned || source === 'npm' || scope.directory !== scope.root ? warning : error;
    return {
        problems: [report('preset/private-package', message, manifest.locate(path))],
        isShown: mentioned,
    };
}
