// An entry's own words and URLs, with their values filled in.
import { THEMES } from '../../core/themes.js';
import { urlsOf } from '../../core/urls.js';
import { isShieldsUrl, withColors } from '../../model/catalog/services/shields.js';
import { expandText, expandUrl } from '../../model/manifest/template.js';
import { lookupOf, themingOfEntry } from './context.js';
import { presetImage } from './preset.js';
/** What the entry says itself, on top of `defaults`. */
export function ownImage(entry, defaults, lookup) {
    const { alt, title, width, height, baseTheme, includeThemedPicture } = entry;
    const image = { ...defaults, width, height, baseTheme, includeThemedPicture };
    if (alt !== undefined)
        image.alt = expandText(alt, lookup);
    if (title)
        image.title = expandText(title, lookup);
    for (const [field, url] of urlsOf(entry))
        image[field] = expandUrl(url, lookup);
    return image;
}
/** The image at its own address, as it is before any mirror. */
export function hostedImage(entry, context) {
    const defaults = entry.kind === 'preset' ? presetImage(entry, context) : { alt: '' };
    const { src, ...image } = ownImage(entry, defaults, lookupOf(context));
    if (themingOfEntry(entry, context) !== 'all' || !src || !isShieldsUrl(src))
        return { ...image, src };
    return {
        ...image,
        srcLight: withColors(src, THEMES.light, THEMES.light),
        srcDark: withColors(src, THEMES.dark, THEMES.light),
    };
}
