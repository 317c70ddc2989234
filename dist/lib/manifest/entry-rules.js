// What a schema cannot say about an entry: how its keys fit together.
import { decodeUrlPart, isDataImage, refuseUrl, splitUrl } from '../core/urls.js';
import { nameOf, withSlashes } from '../text/paths.js';
import { quote } from '../text/problem.js';
export const URL_FIELDS = {
    href: 'link',
    src: 'image',
    srcLight: 'image',
    srcDark: 'image',
};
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
export function checkBareImage(typed) {
    if (/[./\\:$]/.test(typed))
        return [];
    const message = `${quote(typed)} is not an image’s URL or path. Did you mean \`break\`, or a line with \`key: value\`?`;
    return [{ code: 'manifest/invalid-value', message, path: [] }];
}
/** Paths are relative to the entry. */
export function checkAsset(asset) {
    const faults = [];
    const add = (code, message, ...path) => {
        faults.push({ code: `manifest/${code}`, message, path });
    };
    const { src, srcLight, srcDark, baseTheme } = asset;
    if (asset.alt === undefined)
        add('missing-alt', 'This asset has no `alt`. Say what the image shows.');
    if (!src && !srcLight && !srcDark) {
        add('missing-source', 'This asset has no image. Add `src`, or `srcLight` and `srcDark`.');
    }
    if (src && (srcLight || srcDark)) {
        const remedy = srcLight && srcDark ? 'Remove it' : `Rename it to \`${srcDark ? 'srcLight' : 'srcDark'}\``;
        add('conflicting-keys', `\`src\` is for an asset with no themed image. ${remedy}.`, 'src');
    }
    if (baseTheme && !srcLight !== !srcDark && baseTheme !== (srcLight ? 'light' : 'dark')) {
        add('invalid-base-theme', `This asset has no ${baseTheme} image. Remove \`baseTheme\`.`, 'baseTheme');
    }
    for (const [field, url] of urlsOf(asset)) {
        const refusal = refuseUrl(url, URL_FIELDS[field]);
        if (refusal)
            add('unsafe-url', refusal, field);
    }
    return faults;
}
