import { isDataImage, isRemote, refuseUrl } from '../core/urls.js';
import { assetId } from '../manifest/asset-id.js';
import { URL_FIELDS, urlsOf } from '../manifest/entry-fields.js';
import { expandText, expandUrl } from '../manifest/template.js';
import { encodePath } from '../text/paths.js';
import { error, fail, ProblemError, quote, warning } from '../text/problem.js';
import { contributorsKey, stale } from './lock.js';
import { presetImage, showsPrivatePackage } from './preset.js';
import { relocate } from './relocate.js';
import { lookupIn } from './scope.js';
import { designOf, mirrorPath, stemOf } from './wants.js';
const MIRROR_SUFFIXES = { src: '', srcLight: '-light', srcDark: '-dark' };
/** Turns a section's entries into the images that one document shows. */
export function resolveSection(section, scope, manifest) {
    const resolution = { items: [], wants: [], problems: [] };
    const context = {
        ...resolution,
        section,
        scope,
        manifest,
        lookup: lookupIn(scope, manifest),
    };
    for (const { asset, path } of section.entries) {
        try {
            if (asset === 'break')
                resolution.items.push('break');
            else
                for (const image of imagesOf(asset, path, context))
                    place(image, path, context);
        }
        catch (thrown) {
            if (!(thrown instanceof ProblemError))
                throw thrown;
            resolution.problems.push(...thrown.problems.map((problem) => ({ ...manifest.locate(path), ...problem })));
        }
    }
    return resolution;
}
/** Their URLs are still relative to the project root. */
function imagesOf(asset, entry, context) {
    if (asset.contributors)
        return avatars(asset.contributors, context);
    const { lookup } = context;
    const { width, height, baseTheme, includeThemedPicture, badge } = asset;
    const preset = asset.preset && presetImage(asset.preset, asset, context.section.options, context.scope, lookup);
    if (showsPrivatePackage(asset, context.scope)) {
        const message = `${quote(context.scope.package?.path ?? '')} is private, so a package of that name on npm is someone else’s. Leave this document out of \`files\`, or give the preset a \`name\`.`;
        context.problems.push(warning('preset/private-package', message, context.manifest.locate(entry)));
    }
    const image = { alt: '', ...preset, width, height, baseTheme, includeThemedPicture };
    const alt = asset.alt ?? (badge && [badge.label, badge.message].filter(Boolean).join(': '));
    if (alt !== undefined)
        image.alt = expandText(alt, lookup);
    if (asset.title)
        image.title = expandText(asset.title, lookup);
    for (const [field, url] of urlsOf(asset))
        image[field] = expandUrl(url, lookup);
    if (badge)
        return [{ ...image, ...drawn(badge, asset, entry, context) }];
    return [asset.mirror ? mirrored(image, asset, entry, context) : image];
}
function place(image, entry, { section, scope, manifest, lookup, items, problems }) {
    for (const [field, url] of urlsOf(image)) {
        const refusal = refuseUrl(url, URL_FIELDS[field]);
        if (refusal) {
            problems.push(error('manifest/unsafe-url', refusal, manifest.locate([...entry, field])));
        }
        else if (/^www\./i.test(url)) {
            const message = `${quote(url)} is read as a path in the repository. Put \`https://\` before it.`;
            problems.push(warning('manifest/no-scheme', message, manifest.locate([...entry, field])));
        }
        else if (isDataImage(url)) {
            const message = 'GitHub does not show `data:` images. Commit the image, and give its path.';
            problems.push(warning('manifest/data-image', message, manifest.locate([...entry, field])));
        }
    }
    const { baseUrl } = section.options;
    items.push({ image: relocate(image, scope, baseUrl && expandUrl(baseUrl, lookup)), entry });
}
function drawn(badge, asset, entry, context) {
    const { section, scope, manifest, lookup, wants } = context;
    const base = stemOf(asset, section.options, scope, section.markerStyle);
    const [srcLight, srcDark] = ['light', 'dark'].map((theme) => {
        const stem = `${base}-${theme}`;
        wants.push({
            id: assetId(asset),
            stem,
            entry,
            design: designOf(badge, theme, section.options, manifest, lookup),
        });
        return encodePath(`${stem}.svg`);
    });
    return { srcLight, srcDark };
}
function mirrored(image, asset, entry, { section, scope, wants }) {
    const base = stemOf(asset, section.options, scope, undefined);
    const remote = urlsOf(image).flatMap(([field, url]) => field !== 'href' && isRemote(url)
        ? [[field, { id: assetId(asset), stem: base + MIRROR_SUFFIXES[field], entry, url }]]
        : []);
    if (remote.length === 0) {
        fail('manifest/invalid-value', '`mirror` is for an http or https image. Remove it.');
    }
    wants.push(...remote.map(([, want]) => want));
    const copies = remote.map(([field, want]) => {
        const path = mirrorPath(scope.lock, want);
        if (!path)
            throw new ProblemError([stale(`There is no copy of ${quote(want.url)} yet`)]);
        return [field, encodePath(path)];
    });
    return { ...image, ...Object.fromEntries(copies) };
}
function avatars(entry, { scope }) {
    const people = scope.lock.contributors[contributorsKey(entry)];
    if (!people)
        throw new ProblemError([stale('The lock has no such list of contributors')]);
    const { size = '48' } = entry;
    return people.map(({ login, avatar, url }) => ({
        alt: login,
        href: url,
        // Twice the size, for dense screens.
        src: `${avatar}${avatar.includes('?') ? '&' : '?'}s=${Number(size) * 2}`,
        width: size,
        height: size,
    }));
}
