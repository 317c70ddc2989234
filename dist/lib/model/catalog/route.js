// The one syntax in which the catalogue describes URLs, and the code that matches it.
import { decodeUrlPart } from '../../core/urls.js';
import { once } from '../../platform/text/memoize.js';
import { escapeRegExp } from '../../platform/text/suggest.js';
const FORMS = { repo: '[\\w.-]+(?:/|%2F)[\\w.-]+?', branch: '.+?', path: '.+?' };
const QUERY_FORMS = { ...FORMS, name: '.+' };
const SYNTAX = /\{(\w+)(?::([^{}]*))?\}|\/?\*\*|[[\]()|*]|[^{[\]()|*/]+|\//g;
const SYMBOLS = {
    '[': '(?:',
    ']': ')?',
    '(': '(?:',
    ')': ')',
    '|': '|',
    '*': '[^/]*?',
    '**': '.+?',
    '/**': '(?:/.*)?',
};
// No badge has a longer URL, and the bound keeps matching cheap.
const LONGEST_PATH = 2000;
export function withoutScheme(url) {
    return url.replace(/^(?:https?:)?\/\//i, '');
}
export function addressOf(url) {
    const start = url.length - withoutScheme(url).length;
    const [, path = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(url.slice(start)) ?? [];
    const end = start + path.length;
    const parameters = Array.from(query.matchAll(/(?<=^\?|&)(?:amp;)?([^&]+)/dg), (match) => {
        const [from = 0, to = 0] = match.indices?.[1] ?? [];
        return { value: match[1] ?? '', start: end + from, end: end + to };
    });
    const value = path.length > LONGEST_PATH ? '' : path;
    return { isRemote: start > 0, path: { value, start, end }, parameters };
}
export function routeOf(template, forms = {}) {
    const [path = '', query] = withoutScheme(template.replace('{url}', 'github.com/{repo}')).split('?');
    // A folder of the repository may be named like a host.
    const isRemote = !path.startsWith('../');
    // Most routes are ruled out by a word, and their patterns are then never built.
    const word = /[\w.-]{3,}/.exec(path.replace(/\[.*?\]|\(.*?\)|\{.*?\}|^www\.|\.svg$/g, ' '))?.[0];
    const pattern = once(() => pathPattern(path, { ...FORMS, ...forms }));
    const wanted = once(() => query?.split('&').map(parameterPattern) ?? []);
    return (address) => {
        if (address.isRemote !== isRemote)
            return undefined;
        if (word && !address.path.value.toLowerCase().includes(word.toLowerCase()))
            return undefined;
        const fields = fieldsIn(address.path, pattern());
        const rest = new Set(address.parameters);
        for (const { pattern, isOptional } of fields ? wanted() : []) {
            const parameter = address.parameters.find(({ value }) => pattern.test(value));
            if (!parameter && !isOptional)
                return undefined;
            if (parameter && rest.delete(parameter))
                Object.assign(fields ?? {}, fieldsIn(parameter, pattern));
        }
        return fields && { fields, rest: Array.from(rest, ({ value }) => value) };
    };
}
function pathPattern(path, forms) {
    const whole = (path.includes('/') ? path : `[*.]${path}/**`)
        .replace(/^\//, '[img.|raster.]shields.io/')
        .replace(/^badgen/, '[flat.]badgen')
        .replace(/^www\.|\.svg$|\/$/g, '');
    return new RegExp(`^(?:www\\.)?${patternOf(whole, forms, escapeRegExp)}(?:\\.svg|\\.png)?/?$`, 'id');
}
function parameterPattern(pair) {
    const inAnySpelling = (text) => escapeRegExp(text).replaceAll(':', '(?::|%3A)').replaceAll('/', '(?:/|%2F)');
    const isOptional = pair.endsWith('={branch}');
    const source = patternOf(decodeUrlPart(pair).replace(/=$/, '[=]'), QUERY_FORMS, inAnySpelling);
    return { pattern: new RegExp(`^${source}${isOptional ? '?' : ''}$`, 'id'), isOptional };
}
function patternOf(template, forms, literally) {
    return template.replace(SYNTAX, (token, field, form) => {
        if (!field)
            return SYMBOLS[token] ?? literally(token);
        return `(?<${field}>${form ? patternOf(form, forms, literally) : (forms[field] ?? '[^/]+?')})`;
    });
}
function fieldsIn({ value, start }, pattern) {
    const match = pattern.exec(value);
    const found = Object.entries(match?.indices?.groups ?? {}).flatMap(([name, span]) => span
        ? [
            [
                name,
                {
                    value: decodeUrlPart(value.slice(...span)),
                    start: start + span[0],
                    end: start + span[1],
                },
            ],
        ]
        : []);
    return match ? Object.fromEntries(found) : undefined;
}
