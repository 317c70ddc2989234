// Ways into an entry: its URLs, its templates, and what has to be looked up for it.
import { decodeUrlPart, isDataImage, splitUrl } from '../core/urls.js';
import { nameOf, withSlashes } from '../text/paths.js';
import { PRESETS } from './presets.js';
export const URL_FIELDS = {
    href: 'link',
    src: 'image',
    srcLight: 'image',
    srcDark: 'image',
};
export const SOURCES = ['src', 'srcLight', 'srcDark'];
export function urlsOf(asset) {
    return Object.keys(URL_FIELDS).flatMap((field) => {
        const url = asset[field];
        return url === undefined ? [] : [[field, url]];
    });
}
/** A bare image's alt text comes from its file's name. */
export function bareImage(src) {
    const name = isDataImage(src) ? '' : nameOf(withSlashes(splitUrl(src)[0]).replace(/\/+$/, ''));
    const alt = decodeUrlPart(name)
        .replace(/\.[a-z\d]{2,4}$/i, '')
        .replace(/[-_\s]+/g, ' ')
        .trim();
    return { src, alt: alt || 'image' };
}
/** What has to be looked up for a preset, named as a template would name it. */
export function presetNeeds({ preset, name, workflow }) {
    if (!preset)
        return [];
    const kind = (name ?? workflow) === undefined ? PRESETS[preset].name : undefined;
    const own = kind === 'npm' ? 'package.name' : kind === 'repository' ? 'repo.url' : kind && `preset.${kind}`;
    return [own, PRESETS[preset].needsRepository && 'repo.url'].filter((need) => need !== undefined);
}
/** Each text of an asset that may hold `${…}`. */
export function templatesOf(asset) {
    return [
        ...['alt', 'title', 'href', 'name', 'label', 'message', 'color', ...SOURCES].map((key) => [[key], asset[key]]),
        ...variantsOf(asset.badge).flatMap(([path, variant]) => {
            const { label, message, color } = variant;
            return [
                [[...path, 'label'], label],
                [[...path, 'message'], message],
                typeof color === 'object'
                    ? [[...path, 'color', 'value'], asReference(color.value)]
                    : [[...path, 'color'], color],
            ];
        }),
    ];
}
/** A badge's shared look, and what each theme changes. */
export function variantsOf(badge) {
    if (!badge)
        return [];
    return [
        [['badge'], badge],
        [['badge', 'light'], badge.light ?? {}],
        [['badge', 'dark'], badge.dark ?? {}],
    ];
}
/** `value: coverage` and `value: ${coverage}` mean the same. */
export function asReference(value) {
    return value.includes('${') ? value : `\${${value}}`;
}
