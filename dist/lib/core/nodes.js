// An asset as hast.
import { h } from 'hastscript';
import { srcsetUrl } from './urls.js';
/** That theme's source, else the other's, else `src`, else `''`. */
export function getFallbackSrc(asset, baseTheme) {
    const [srcLight, srcDark, src] = [asset.srcLight, asset.srcDark, asset.src].map((url) => url?.trim());
    return (baseTheme === 'light' ? srcLight || srcDark : srcDark || srcLight) || src || '';
}
/** An asset's own fields beat the options. */
export function themingOf(asset, options) {
    return {
        includeThemedPicture: asset.includeThemedPicture ?? options.includeThemedPicture,
        baseTheme: asset.baseTheme ?? options.baseTheme,
    };
}
export function buildNode(asset, options) {
    const { includeThemedPicture, baseTheme } = themingOf(asset, options);
    const { alt, title, width, height, href } = asset;
    const src = getFallbackSrc(asset, baseTheme);
    const image = h('img', { alt, src, title: title || undefined, width, height });
    const sources = [...source('light', asset.srcLight), ...source('dark', asset.srcDark)];
    const picture = includeThemedPicture && sources.length > 0 ? h('picture', sources, image) : image;
    // The link goes outside: inside the picture, the theme never switches.
    return href === undefined ? picture : h('a', { href }, picture);
}
function source(theme, url) {
    if (!url)
        return [];
    return [h('source', { media: `(prefers-color-scheme: ${theme})`, srcSet: srcsetUrl(url) })];
}
