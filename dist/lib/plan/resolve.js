import { isDataImage, refuseUrl } from '../core/urls.js';
import { URL_FIELDS, urlsOf } from '../manifest/entry-rules.js';
import { expandText, expandUrl } from '../manifest/template.js';
import { error, ProblemError, warning } from '../text/problem.js';
import { relocate } from './relocate.js';
import { lookupIn } from './scope.js';
/** Turns a section's entries into the images that one document shows. */
export function resolveSection(section, scope, manifest) {
    const resolution = { items: [], problems: [] };
    for (const entry of section.entries) {
        try {
            resolveEntry(entry, section, scope, manifest, resolution);
        }
        catch (thrown) {
            if (!(thrown instanceof ProblemError))
                throw thrown;
            const place = manifest.locate(entry.path);
            resolution.problems.push(...thrown.problems.map((problem) => ({ ...place, ...problem })));
        }
    }
    return resolution;
}
function resolveEntry({ asset, path }, { options }, scope, manifest, { items, problems }) {
    if (asset === 'break') {
        items.push('break');
        return;
    }
    const image = expandImage(asset, scope);
    for (const [field, url] of urlsOf(image)) {
        const refusal = refuseUrl(url, URL_FIELDS[field]);
        if (refusal)
            problems.push(error('manifest/unsafe-url', refusal, manifest.locate([...path, field])));
        else if (isDataImage(url)) {
            const message = 'GitHub does not show `data:` images. Commit the image, and give its path.';
            problems.push(warning('manifest/data-image', message, manifest.locate([...path, field])));
        }
    }
    const baseUrl = options.baseUrl && expandUrl(options.baseUrl, lookupIn(scope));
    items.push({ image: relocate(image, scope, baseUrl), path });
}
function expandImage(asset, scope) {
    const lookup = lookupIn(scope);
    const { width, height, baseTheme, includeThemedPicture } = asset;
    const image = {
        alt: expandText(asset.alt ?? '', lookup),
        width,
        height,
        baseTheme,
        includeThemedPicture,
    };
    if (asset.title)
        image.title = expandText(asset.title, lookup);
    for (const [field, url] of urlsOf(asset))
        image[field] = expandUrl(url, lookup);
    return image;
}
