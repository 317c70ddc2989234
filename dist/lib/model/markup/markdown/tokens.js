// Markdown and HTML write the same links and images in many ways. This flattens a block into one
// kind of token, at true offsets, so that the rest need not care which way it was.
import { decodeString } from 'micromark-util-decode-string';
import { normalizeUri } from 'micromark-util-sanitize-uri';
import { spanOfGroup } from '../document-image.js';
import { htmlTokens } from './html-tokens.js';
import { spanOf, spanOfPart } from './offsets.js';
const TAG_KINDS = new Set(['a', '/a', 'picture', '/picture', 'source', 'img', 'br']);
const WRAPPER = /^\/?(?:p|div|center)$/;
const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/dg;
const DEEPEST_SPAN = 32;
export function tokensOf(node, source, depth = 0) {
    const span = spanOf(node, source.shift);
    const token = (kind, more) => ({
        kind,
        attributes: {},
        ...span,
        ...more,
    });
    if (node.type === 'html')
        return tagTokens(source.text, span);
    if (node.type === 'break')
        return [token('br')];
    if (node.type === 'text')
        return [token(/^[ \t\r\n\xa0]*$/.test(node.value) ? 'space' : 'other')];
    if (node.type === 'image' || node.type === 'imageReference') {
        const { url: src, title, reference } = targetOf(node, source);
        const alt = { value: node.alt ?? '', span: spanOfPart(node, 'label', source.shift) };
        return [token('img', { attributes: { src, alt, title }, reference })];
    }
    if (!('children' in node) || depth > DEEPEST_SPAN)
        return [token('other')];
    const inner = node.children.flatMap((child) => tokensOf(child, source, depth + 1));
    const [open, close] = [{ end: span.start }, { start: span.end }];
    if (node.type !== 'link' && node.type !== 'linkReference') {
        return [token('other', open), ...inner, token('other', close)];
    }
    const { url: href, title, reference } = targetOf(node, source);
    return [
        token('a', { ...open, attributes: { href, title }, reference }),
        ...inner,
        token('/a', close),
    ];
}
/** The URL and title of an image or a link, from its definition where it is a reference. */
function targetOf(node, source) {
    const reference = 'referenceType' in node ? node.identifier : undefined;
    const { node: target, shift } = source.definitions.get(reference ?? '') ?? { ...source, node };
    const { url = '', title } = 'url' in target ? target : {};
    const definition = reference ? { ...spanOf(target, shift), label: reference } : undefined;
    return {
        url: { value: normalizeUri(url), span: spanOfPart(target, 'url', shift), definition },
        title: title ? { value: title, span: undefined } : undefined,
        reference,
    };
}
/** The tokens of a piece of HTML. */
export function tagTokens(text, span) {
    const tokens = [];
    let at = span.start;
    const fillGap = (end) => {
        const gap = text.slice(at, end).replace(/(?<=[\r\n])[ \t>]+|&nbsp;/g, '');
        if (end > at) {
            tokens.push({ kind: gap.trim() === '' ? 'space' : 'other', attributes: {}, start: at, end });
        }
    };
    for (const tag of htmlTokens(text, span)) {
        const { start, end } = tag;
        fillGap(start);
        const name = tag.type === 'comment' ? '' : (tag.type === 'close' ? '/' : '') + tag.name;
        if (TAG_KINDS.has(name)) {
            const attributes = attributesIn(text, { start: start + name.length + 1, end: end - 1 });
            tokens.push({ kind: name, attributes, start, end });
        }
        else {
            tokens.push({ kind: WRAPPER.test(name) ? 'wrapper' : 'other', attributes: {}, start, end });
        }
        at = end;
    }
    fillGap(span.end);
    return tokens;
}
function attributesIn(text, { start, end }) {
    const pairs = Array.from(text.slice(start, end).matchAll(ATTRIBUTE), (match) => {
        const group = [2, 3, 4].find((each) => match[each] !== undefined) ?? 2;
        const value = (match[group] ?? '').replace(/&#?\w{1,32};/g, decodeString);
        return [
            match[1]?.toLowerCase(),
            { value, span: spanOfGroup(match, group, start), isHtml: true },
        ];
    });
    // Of two with one name, the first counts.
    return Object.fromEntries(pairs.reverse());
}
