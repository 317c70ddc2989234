// A manifest's relative URL, as a document has to write it.
import { isPathRelative, isRootRelative, splitUrl, URL_FIELDS, urlsOf, } from '../../core/urls.js';
import { encodePath, joinPath, relativePath, withSlashes } from '../../platform/text/paths.js';
/**
 * Rewrites URLs that are relative to the project root, for a document's folder or onto `baseUrl`.
 */
export function relocate(image, folders, bases) {
    const moved = { ...image };
    for (const [field, url] of urlsOf(image))
        moved[field] = relocateUrl(url, folders, bases[URL_FIELDS[field]]);
    return moved;
}
function relocateUrl(url, { root, directory }, baseUrl) {
    const fromTop = isRootRelative(url);
    if (!isPathRelative(url) && !(fromTop && baseUrl))
        return url;
    const [typed, suffix] = splitUrl(url);
    const path = fromTop ? relativePath(encodePath(root), joinPath(typed)) : withSlashes(typed);
    if (baseUrl)
        return new URL(`./${path}${suffix}`, baseUrl.replace(/\/?$/, '/')).href;
    if (root === directory)
        return path + suffix;
    const moved = relativePath(encodePath(directory), joinPath(encodePath(root), path)) || '.';
    // A first segment with a colon would be read as a scheme.
    const lead = /^[^/]*:/.test(moved) ? './' : '';
    return lead + moved + (path.endsWith('/') ? '/' : '') + suffix;
}
