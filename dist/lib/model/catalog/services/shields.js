// shields.io's own badges, and what all of its URLs have in common.
import { decodeUrlPart, encodeComponent, splitUrl } from '../../../core/urls.js';
export const shieldsService = {
    // Services that have no preset, and are known only by their hosts.
    hosts: [
        'saucelabs',
        'buildkite',
        'semaphoreci',
        'cirrus-ci',
        'isitmaintained',
        'api.bintray',
        'hits.dwyl',
        'tokei',
        'repostatus',
    ],
    presets: {
        endpoint: {
            shows: 'What the JSON at the URL in `name` says',
            alt: 'Badge',
            name: 'given',
            shields: 'endpoint?url={name}',
            source: 'endpoint/endpoint.service.js',
        },
        static: {
            shows: '`label` and `message`',
            alt: '',
            shields: 'badge/',
            source: 'static-badge/static-badge.service.js',
        },
    },
};
/** The label, the message and the colour. */
const STATIC_FIELDS = /^((?:[^-]|--)*?)-?((?:[^-]|--)*)-((?:[^-.]|--)+)$/d;
const SOCIAL_ROUTE = /(?:^\/?|shields\.io\/)(?:(?:github|gitlab|gitea)\/(?:followers|stars|forks|watchers|gist\/stars)|modrinth\/followers|thunderstore\/likes|twitter|reddit|mastodon|bluesky|lemmy|mbin|youtube|twitch|hackernews)\//;
const BADGEN_MESSAGE = /(\/(?:badge|static)\/[^/]*\/)[^/]+/;
/** After `badge/`. In the path, a dash at a label's end would be read as the start of the message. */
export function staticRoute({ label = '', message = '', color = 'blue' }) {
    const inPath = label.endsWith('-') ? '' : label;
    const fields = [inPath, message, color.replace(/^#/, '')].filter(Boolean).map(encodeShieldsPart);
    return `badge/${fields.join('-')}${inPath === label ? '' : `?label=${encodeComponent(label)}`}`;
}
/** The words of a static badge, from its host and path. badgen has such badges too. */
export function readStaticRoute(address) {
    const badgen = /^badgen\.net\/(?:badge|static)\/([^/]*)\/([^/]+)(?:\/([^/]+))?$/.exec(address);
    if (badgen) {
        const [label, message, color] = badgen.slice(1).map((part) => part && decodeUrlPart(part));
        return { label, message, color };
    }
    const path = /^\/badge\/(?!dynamic\/)(.{1,600}?)(?:\.svg|\.png)?$/.exec(address)?.[1] ?? '';
    const parts = STATIC_FIELDS.exec(path);
    if (!parts)
        return undefined;
    const [label, message] = [parts[1], parts[2]].map((part = '') => decodeUrlPart(part).replace(/__?|--/g, (mark) => (mark === '_' ? ' ' : mark.charAt(0))));
    return { label, message, color: decodeUrlPart(parts[3] ?? '') };
}
/** The URL of a static badge with another message, and all else as it was typed. */
export function withStaticMessage(url, message) {
    const [path, suffix] = splitUrl(url);
    if (!isShieldsUrl(url)) {
        return path.replace(BADGEN_MESSAGE, (_, start) => start + encodeComponent(message)) + suffix;
    }
    const [, start = '', fields] = /^(.*?\/badge\/)(.+?)(?=(?:\.svg|\.png)?$)/.exec(path) ?? [];
    const [from, to] = STATIC_FIELDS.exec(fields ?? '')?.indices?.[2] ?? [];
    if (from === undefined || to === undefined) {
        return url.replace(/(?<=[?&]message=)[^&#]*/, () => encodeComponent(message));
    }
    const typed = url.slice(start.length + from, start.length + to);
    const spelled = spelledLike(typed, encodeShieldsPart(message));
    return url.slice(0, start.length + from) + spelled + url.slice(start.length + to);
}
/** A sign that the author left unescaped, as in `%3E=18`, stays so. */
function spelledLike(typed, encoded) {
    return encoded.replace(/%(?:2B|3D|3E)/g, (escaped) => typed.includes(decodeUrlPart(escaped)) ? decodeUrlPart(escaped) : escaped);
}
/** These routes are in the social style unless they are told otherwise. */
export function isSocialRoute(path) {
    return SOCIAL_ROUTE.test(path);
}
/** Whether a URL that starts so goes on inside the path of a static badge. */
export function isInStaticBadge(start) {
    return /^(?:https?:)?\/\/(?:img\.)?shields\.io\/badge\/[^/]*$/i.test(start);
}
/** In a static badge's path, a lone `-` parts the fields and a lone `_` is a space. */
export function encodeShieldsPart(value) {
    return encodeComponent(value.replace(/[-_]/g, '$&$&'));
}
export function isShieldsUrl(url) {
    return /^(?:https?:)?\/\/(?:img\.|raster\.)?shields\.io\//i.test(url);
}
function partsOf(url) {
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)/s.exec(url) ?? [];
    return { path, query, fragment };
}
/** A badge with no label is one tone, and a label's colour would give it an empty stub. */
export function takesColors(url) {
    const { path, query } = partsOf(url);
    const given = new URLSearchParams(query);
    const fields = /\/badge\/([^/]*)$/.exec(path)?.[1]?.replaceAll('--', '').split('-');
    const hasLabel = given.has('label')
        ? given.get('label') !== ''
        : !fields || (fields.length > 2 && fields[0] !== '');
    return isShieldsUrl(url) && hasLabel && !given.has('labelColor') && !given.has('colorA');
}
/** The URL with a page's colours, where it sets none of its own. The social style is always `pale`. */
export function withColors(url, colors, pale) {
    if (!takesColors(url))
        return url;
    const { path, query, fragment } = partsOf(url);
    const given = new URLSearchParams(query);
    const style = given.get('style') ?? (isSocialRoute(path) ? 'social' : 'flat');
    const ink = given.has('logo') && !given.has('logoColor') && (style === 'social' ? pale : colors).ink;
    const added = [ink && `logoColor=${ink.slice(1)}`, `labelColor=${colors.label.slice(1)}`];
    return `${path}?${[query, ...added].filter(Boolean).join('&')}${fragment}`;
}
