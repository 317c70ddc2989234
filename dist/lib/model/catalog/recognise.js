// Knows a badge by its URL, and gives the preset that shows the same. What a preset cannot carry
// over whole is not recognised.
import { STYLES, THEMES } from '../../core/themes.js';
import { decodeUrlPart } from '../../core/urls.js';
import { PRESET_NAMES, PRESETS } from './catalog.js';
import { isSocialRoute, readStaticRoute } from './services/shields.js';
// They steer a cache, or are no longer read.
const UNSEEN = ['maxAge', 'cacheSeconds', 'longCache', 'cache', 'logoWidth'];
const LOOKS = {
    '': {
        label: 'label',
        color: 'color',
        colorB: 'color',
        labelColor: 'labelColor',
        colorA: 'labelColor',
        logo: 'logo',
        logoColor: 'logoColor',
        style: 'style',
    },
    'badgen.net': { label: 'label', color: 'color', labelColor: 'labelColor', icon: 'logo' },
    'poser.pugx.org': { style: 'style' },
};
let urlPatterns;
/** `href` is its link, which for one badge alone says whose it is. */
export function recognise(src, href) {
    const found = recogniseAsWritten(src, href);
    return found && !found.native ? withoutDefaults(found) : found;
}
/** The same, with every parameter that the URL gives, even where a preset would give it anyway. */
export function recogniseAsWritten(src, href) {
    const [, typedHost = '', path = '', search = ''] = /^(?:https?:)?\/\/(?:www\.)?([^/]+)([^?#]*)(?:\?([^#]*))?$/i.exec(src) ?? [];
    // In a template, shields.io is the host that is left out.
    const host = typedHost.toLowerCase().replace(/^(?:img\.)?shields\.io$|^flat\.(?=badgen)/, '');
    const query = new URLSearchParams(search.replaceAll('&amp;', '&'));
    for (const key of UNSEEN)
        query.delete(key);
    if (!path || src.length > 2000 || new Set(query.keys()).size < query.size)
        return undefined;
    urlPatterns ??= PRESET_NAMES.flatMap(urlPatternsOf);
    const found = urlPatterns.map((pattern) => matchPattern(pattern, host, path, query, href)).find(Boolean) ??
        asStatic(host, path, query);
    if (!found || found.native)
        return found;
    const style = found.style ??
        (typedHost.startsWith('flat.')
            ? 'flat-square'
            : !host && isSocialRoute(path)
                ? 'social'
                : undefined);
    return { ...found, style, from: host || undefined };
}
function urlPatternsOf(name) {
    const preset = PRESETS[name];
    const { shields, native, also = [], alsoNative = [], form, periods = {} } = preset;
    const patterns = {
        name: form?.pattern ?? '[^/]+?',
        repo: '[\\w.-]+/[\\w.-]+?',
        branch: '.+?',
        period: Object.values(periods).join('|'),
    };
    const compile = (template, isNative) => {
        const [address = '', query] = template
            .replace('{url}', 'github.com/{repo}')
            .replace(/^https:\/\/(?:www\.)?/, '')
            .split('?');
        const path = address
            .replace(/\.svg$|\/$/, '')
            .replaceAll('.', '\\.')
            .replace(/\[(.*?)\]/g, '(?:$1)?')
            .replace(/\{(\w+)\}/g, (_, key) => `(?<${key}>${patterns[key]})`);
        return {
            preset: name,
            native: isNative,
            path: new RegExp(`^${path}(?:\\.svg|\\.png|/)?$`),
            query: new URLSearchParams(query),
        };
    };
    return [
        ...[...(shields && name !== 'static' ? [`/${shields}`] : []), ...also].map((template) => compile(template, false)),
        ...[...(typeof native === 'string' ? [native] : []), ...alsoNative].map((template) => compile(template, true)),
    ];
}
function matchPattern(pattern, host, path, given, href) {
    const match = pattern.path.exec(host + path);
    if (!match)
        return undefined;
    const { preset, native } = pattern;
    const fields = Object.fromEntries(Object.entries({ ...match.groups }).map(([key, value]) => [key, value && decodeUrlPart(value)]));
    const rest = new URLSearchParams(given);
    for (const [key, expected] of pattern.query) {
        const [field, value] = [/^\{(\w+)\}$/.exec(expected)?.[1], rest.get(key)];
        if (field ? field === 'name' && !value : value !== expected)
            return undefined;
        if (field)
            fields[field] = value || undefined;
        rest.delete(key);
    }
    const { form, periods = {}, shields = '', href: page, name: source } = PRESETS[preset];
    if (typeof page === 'string' &&
        source &&
        !native &&
        !shields.includes('{name}') &&
        page.endsWith('{name}')) {
        const start = page.slice(0, -'{name}'.length);
        if (!href?.startsWith(start) || /[?#]/.test(href))
            return undefined;
        fields.name = decodeUrlPart(href.slice(start.length));
    }
    // `npm/v/@scope/name` and `npm/v/name/tag` are not told apart by their slashes.
    if (/^@[^/]*$/.test(fields.name ?? ''))
        return undefined;
    const look = lookIn(rest, native ? undefined : LOOKS[host]);
    const period = Object.keys(periods)
        .slice(1)
        .find((key) => periods[key]?.split('|').includes(fields.period ?? ''));
    const name = fields.name && (form?.read?.(fields.name) ?? fields.name);
    return (look && {
        preset,
        ...fields,
        name,
        period,
        ...look,
        ...(native && shields && { native: true }),
    });
}
function asStatic(host, path, given) {
    const query = new URLSearchParams(given);
    const isByQuery = !host && /^\/static\/v1(?:\.svg)?$/.test(path);
    const words = isByQuery
        ? { message: query.get('message') ?? '', color: 'lightgrey' }
        : readStaticRoute(host + path);
    // With no label, that route makes one up.
    if (isByQuery && !query.has('label'))
        return undefined;
    if (isByQuery)
        query.delete('message');
    const look = lookIn(query, LOOKS[host]);
    return words?.message && look ? { preset: 'static', ...words, ...look } : undefined;
}
/** Nothing when a parameter has no key in a manifest. */
function lookIn(query, keys = {}) {
    const look = {};
    for (const [parameter, value] of query) {
        const key = Object.hasOwn(keys, parameter) ? keys[parameter] : undefined;
        if (!key || key in look)
            return undefined;
        if (value || key === 'label')
            look[key] = value;
    }
    return look.style === undefined || STYLES.some((style) => style === look.style) ? look : undefined;
}
/** Without what the preset, or the page's theme, would give it anyway. */
function withoutDefaults(found) {
    const isThemes = (color, part) => Object.values(THEMES).some((theme) => theme[part] === `#${color}`);
    const { logo, logoColor } = found;
    const labelColor = `#${found.labelColor}` === THEMES.classic.label ? undefined : found.labelColor;
    const isThemed = isThemes(labelColor, 'label');
    // A preset's own logo comes in the theme's ink, and one that is named in its brand's colour.
    const isUsualLogo = logo === PRESETS[found.preset].logo && (isThemed || logoColor !== undefined);
    const isUsualInk = isThemes(logoColor, 'ink') && (isThemed || (isUsualLogo && !labelColor));
    const isStatic = found.preset === 'static';
    const kept = {
        ...found,
        label: isStatic ? found.label || undefined : found.label,
        color: isStatic && found.color === 'blue' ? undefined : found.color,
        logo: isUsualLogo ? undefined : logo,
        logoColor: !logo || isUsualInk ? undefined : logoColor,
        labelColor: isThemed ? undefined : labelColor,
    };
    return Object.fromEntries(Object.entries(kept).filter(([, value]) => value !== undefined));
}
