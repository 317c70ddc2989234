// The files that zones link to and that we have to make: drawn badges, and copies of remote images.
import { colorFor } from '../badges/color-rules.js';
import { assetId, slugify } from '../manifest/asset-id.js';
import { asReference, presetNeeds, templatesOf } from '../manifest/entry-fields.js';
import { expandText, namesIn } from '../manifest/template.js';
import { directoryOf, isAbsolutePath, joinPath, relativePath, withSlashes } from '../text/paths.js';
import { fail, quote } from '../text/problem.js';
export function outputDirOf({ outputDir = '.github/assets' }) {
    if (isAbsolutePath(outputDir)) {
        fail('file/outside', `\`outputDir\` is ${quote(outputDir)}. Write it relative to the project root.`);
    }
    return joinPath(withSlashes(outputDir));
}
/**
 * One entry makes different files for different packages, and for a marker with a `style` of its
 * own.
 */
export function stemOf(asset, options, scope, markerStyle) {
    const names = [
        ...templatesOf(asset).flatMap(([, text]) => namesIn(text ?? '')),
        ...presetNeeds(asset),
    ];
    const folder = scope.package && names.some((name) => name.startsWith('package.'))
        ? relativePath(scope.root, directoryOf(scope.package.path))
        : '';
    return joinPath(outputDirOf(options), [assetId(asset), slugify(folder), markerStyle].filter(Boolean).join('-'));
}
export function designOf(badge, theme, options, manifest, lookup) {
    const { label = '', message, color, labelColor, logo, logoColor } = { ...badge, ...badge[theme] };
    const text = expandText(message ?? badge.message, lookup);
    return {
        theme,
        style: badge.style ?? options.style ?? 'flat',
        label: expandText(label, lookup),
        message: text,
        color: pickColor(color ?? defaultColor(badge, manifest), lookup),
        labelColor,
        logo,
        logoColor,
    };
}
/** A message that shows a status takes its colour from it. */
function defaultColor({ message }, { values }) {
    const value = namesIn(message).find((name) => {
        const { github, format, path } = values.get(name) ?? {};
        return github === 'workflow' || (format === 'junit' && !path);
    });
    return value ? { value } : 'blue';
}
function pickColor(color, lookup) {
    if (typeof color === 'string')
        return expandText(color, lookup);
    return colorFor(expandText(asReference(color.value), lookup), color.steps);
}
/** The path of the copy, whose extension only the download can tell. */
export function mirrorPath({ files }, { stem, url }) {
    return IMAGE_EXTENSIONS.map((extension) => `${stem}.${extension}`).find((path) => files[path]?.url === url);
}
export const IMAGE_EXTENSIONS = ['svg', 'png', 'gif', 'jpg', 'webp', 'avif'];
