// `${…}` in a manifest's text and URLs.
import { encodeComponent, encodeNamePath } from '../../core/urls.js';
import { fail, quote } from '../../platform/text/problem.js';
import { suggest } from '../../platform/text/suggest.js';
import { encodeShieldsPart, isInStaticBadge } from '../catalog/services/shields.js';
import { parseFilter } from './filters.js';
const BUILT_IN_NAMES = ['repo.owner', 'repo.name', 'repo.url', 'folder.name'];
/** Splits text at each `${name}`. Throws a `ProblemError` with no place. */
function parseTemplate(text) {
    const parts = [];
    let literal = '';
    let at = 0;
    for (let open = text.indexOf('${'); open >= 0; open = text.indexOf('${', at)) {
        if (open > at && text[open - 1] === '$') {
            literal += `${text.slice(at, open)}{`;
            at = open + 2;
            continue;
        }
        const close = text.indexOf('}', open);
        parts.push(literal + text.slice(at, open), parseReference(text, open, close));
        literal = '';
        at = close + 1;
    }
    return [...parts, literal + text.slice(at)].filter((part) => part !== '');
}
function parseReference(text, open, close) {
    if (text[open + 2] === '{') {
        fail('template/workflow-expression', 'Only workflows expand `${{ … }}`. Use `${repo.owner}`, `${repo.name}` or a value, or write `$${` for a literal `${`.');
    }
    if (close < 0) {
        fail('template/unclosed', 'This `${` has no `}`. Close it, or write `$${` for a literal `${`.');
    }
    const [name = '', ...filters] = text.slice(open + 2, close).split('|');
    return { name: name.trim(), filters: filters.map(parseFilter) };
}
export function namesIn(text) {
    return parseTemplate(text).flatMap((part) => (typeof part === 'string' ? [] : [part.name]));
}
/** What the text shows in place of its first `${name}`, after that one's filters. */
export function shownFor(name, text, lookup) {
    const reference = parseTemplate(text).find((part) => typeof part !== 'string' && part.name === name);
    return typeof reference === 'object' ? filtered(reference, lookup) : undefined;
}
function filtered({ name, filters }, lookup) {
    return filters.reduce((text, filter) => filter(text, lookup.leastVersion), lookup(name));
}
export function checkName(name, valueNames) {
    if (BUILT_IN_NAMES.includes(name) || /^package\../.test(name) || valueNames.includes(name))
        return;
    const known = [...valueNames, ...BUILT_IN_NAMES, 'package.name', 'package.version'];
    fail('template/unknown-name', `Unknown name ${quote(name)}. ${suggest(name, known)}`);
}
/** Text that expands to exactly `text`. */
export function escapeTemplate(text) {
    return text.replaceAll('${', () => '$${');
}
export function expandText(text, lookup) {
    return expand(text, lookup, (value) => value);
}
/** Each value is encoded for its place in the URL. */
export function expandUrl(text, lookup) {
    return expand(text, lookup, encodeInUrl);
}
function expand(text, lookup, encode) {
    if (!text.includes('${'))
        return text;
    let result = '';
    for (const part of parseTemplate(text)) {
        if (typeof part === 'string')
            result += part;
        else
            result += encode(filtered(part, lookup), result, part.name);
    }
    return result;
}
function encodeInUrl(value, before, name) {
    // At the very start the value is the URL, or its base. The result's scheme is checked later.
    if (before === '')
        return value;
    if (/[?#]/.test(before))
        return encodeComponent(value);
    if (isInStaticBadge(before))
        return encodeShieldsPart(value);
    // A package's name, such as `@acme/widget`, is a path of its own.
    if (name.startsWith('package.'))
        return encodeNamePath(value);
    return encodeComponent(value);
}
