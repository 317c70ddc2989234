// What the words of a marker mean, in any markup.
import { distance } from 'fastest-levenshtein';
import { fail, quote } from '../../platform/text/problem.js';
const MARKER = /^\s*assets\s+(start|end)([\s(][\s\S]*)?$/i;
/** No comment longer than this is a marker, which bounds the work on each comment. */
const LONGEST_MARKER = 2000;
/** What the inside of a comment means to us, if anything. */
export function readComment(inside) {
    if (inside.length > LONGEST_MARKER)
        return undefined;
    const [, word, parameters = ''] = MARKER.exec(inside) ?? [];
    if (word)
        return { kind: word.toLowerCase() === 'start' ? 'start' : 'end', parameters };
    const letters = inside
        .replace(/\s[\w-]+=[\s\S]*|\s\(.*\)\s*$/, '')
        .toLowerCase()
        .replace(/[^a-z/]/g, '');
    if (letters.length < 6 || letters.length > 16 || /<!--|\/\*/.test(inside))
        return undefined;
    if (distance(letters, 'assetsstart') <= 2 ||
        /^(?:assets?begin|(?:start|begin)assets?)$/.test(letters)) {
        return { kind: 'near-miss', meant: 'start' };
    }
    if (distance(letters, 'assetsend') <= 2 ||
        /^(?:assets?stop|(?:end|stop|\/)assets?)$/.test(letters)) {
        return { kind: 'near-miss', meant: 'end' };
    }
    return undefined;
}
/** From each likely start marker to the next marker, going by the text alone. Some will be in code. */
export function suspectedZones(text, open, close) {
    const spans = [];
    let isOpen = false;
    for (let from = 0, at = text.indexOf(close); at >= 0; from = at, at = text.indexOf(close, at + 1)) {
        const before = text.slice(Math.max(from - open.length, at - LONGEST_MARKER - open.length, 0), at);
        const opening = before.lastIndexOf(open);
        if (opening < 0)
            continue;
        if (/assets\s+(?:start|end)/i.test(before) ||
            readComment(before.slice(opening + open.length))) {
            spans.push({ start: isOpen ? (spans.at(-1)?.end ?? at) : at, end: at });
            isOpen = /assets\s+start/i.test(before.slice(opening));
        }
    }
    return spans;
}
const PARAMETER = /\s*([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|[“‘]([^”’]*)[”’]|([^\s"']+)))?/y;
/** `name=value` pairs; a bare name means true. A remark in round brackets may follow them. Throws a `ProblemError` with no place. */
export function parseParameters(text) {
    const source = text.trimEnd();
    const pairs = [];
    PARAMETER.lastIndex = 0;
    while (!/^(?:\s*\(.*\))?$/s.test(source.slice(PARAMETER.lastIndex))) {
        const [, name, ...values] = PARAMETER.exec(source) ?? [];
        if (name === undefined) {
            fail('zone/invalid-parameter', `Cannot read ${quote(text.trim())}. Write each parameter as \`name=value\`, and put any remark last, in round brackets.`);
        }
        pairs.push([name, values.find((value) => value !== undefined) ?? 'true']);
    }
    return pairs;
}
