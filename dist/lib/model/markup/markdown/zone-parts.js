// Finds the images of a Markdown or MDX zone, and the tags that only arrange them.
import { outside, spansMatching, splice } from '../../../platform/text/splice.js';
import { conflictMarksIn } from '../merge-conflict.js';
import { figuresIn } from './figures.js';
import { definitionsFor } from './pieces.js';
import { tagTokens, tokensOf } from './tokens.js';
import { walk } from './walk.js';
/** What we write beside the tags of a row. */
const OUR_LAYOUT = /<\/?span>|<!-- markdownlint-[a-z-]+ -->|\{(["']) \1\}|&nbsp;|\\$/gm;
const QUOTE_MARGIN = /(?<=[\r\n])[ \t>]+/g;
/** A wrapper with one of these is the target of a link. */
const ANCHOR = /\s(?:id|name)\s*=/i;
// The parser leaves the links out of a paragraph that has thousands.
const IMAGES_AT_ONCE = 100;
/** It also finds an image that was pasted in a syntax which does not render where it stands. */
export function partsOfZone(document, zone, margin, parse) {
    const marks = [
        ...conflictMarksIn(document, zone),
        ...(margin.includes('>') ? spansMatching(document, zone, QUOTE_MARGIN) : []),
    ];
    const text = marks.length > 0 ? blanked(document, marks, ' ') : document;
    const tags = tagTokens(text, zone).filter(({ kind }) => kind !== 'other' && kind !== 'space');
    const ours = spansMatching(text, zone, OUR_LAYOUT);
    const inline = markdownTokens(text, zone, [...tags, ...ours], parse);
    const tokens = [
        ...outside(inline.filter(({ kind }) => kind === 'img'), tags),
        ...inline,
    ].sort((a, b) => a.start - b.start);
    return { images: figuresIn(tokens), spans: [...marks, ...ours, ...layoutAmong(tokens, text)] };
}
/** The links and images in Markdown's own syntax. With the tags blanked, none is in an HTML block. */
function markdownTokens(text, zone, tags, parse) {
    if (!text.slice(zone.start, zone.end).includes('['))
        return [];
    const relative = tags.map(({ start, end }) => ({
        start: start - zone.start,
        end: end - zone.start,
    }));
    // To the parser, a no-break space is text. So no line becomes blank, and none becomes code.
    const source = blanked(text.slice(zone.start, zone.end), relative, '\xa0').replace(/^[ \t]+(?=\S|\xa0)/gm, (indent) => '\xa0'.repeat(indent.length));
    const { definitions } = definitionsFor(text, [source], parse);
    const lead = [...definitions.keys()].map((label) => `[${label}]: x\n\n`).join('');
    const starts = Array.from(source.matchAll(/(?<=[)\]]\s+)\[?!\[/g), ({ index }) => index);
    const cuts = [0, ...starts.filter((_, index) => (index + 1) % IMAGES_AT_ONCE === 0)];
    return cuts.flatMap((cut, index) => {
        const shift = (offset) => offset - lead.length + cut + zone.start;
        const tree = parse(lead + source.slice(cut, cuts[index + 1]));
        return [...walk(tree, ({ type }) => type !== 'paragraph')]
            .flatMap(([node]) => (node.type === 'paragraph' ? node.children : []))
            .flatMap((node) => (node.type === 'html' ? [] : tokensOf(node, { text, shift, definitions })))
            .filter(({ kind }) => kind !== 'space');
    });
}
/** The images, and the tokens around them. A link counts if it holds one, and a `<div>` if it closes here. */
function layoutAmong(tokens, text) {
    const layout = [];
    const [links, boxes] = [[], []];
    for (const [index, token] of tokens.entries()) {
        const source = text.slice(token.start, token.end);
        if (token.kind === 'a')
            links.push(index);
        else if (token.kind === '/a')
            layout.push(...linkAround(tokens.slice(links.pop() ?? index, index + 1)));
        else if (token.kind === 'other' || (token.kind === 'wrapper' && ANCHOR.test(source)))
            continue;
        else if (/^<(?:div|center)/i.test(source))
            boxes.push(token);
        else if (!/^<\/(?:div|center)/i.test(source))
            layout.push(token);
        else if (boxes.length > 0)
            layout.push(...boxes.splice(-1), token);
    }
    return layout;
}
/** The two ends of a link, if it holds an image. In Markdown's syntax their tokens have no width. */
function linkAround(tokens) {
    const [open, close] = [tokens[0], tokens.at(-1)];
    const [first, last] = [tokens[1], tokens.at(-2)];
    if (open?.kind !== 'a' || !close || !first || !last)
        return [];
    if (!tokens.some(({ kind }) => kind === 'img'))
        return [];
    return open.end > open.start
        ? [open, close]
        : [
            { start: open.start, end: first.start },
            { start: last.end, end: close.end },
        ];
}
/** The text with these spans overwritten, and every offset and line as it was. */
function blanked(text, spans, filler) {
    let at = 0;
    const edits = spans
        .toSorted((a, b) => a.start - b.start)
        .flatMap(({ start, end }) => {
        const from = Math.max(at, start);
        at = Math.max(at, end);
        return from < end
            ? { start: from, end, text: text.slice(from, end).replace(/[^\r\n]/g, filler) }
            : [];
    });
    return splice(text, edits);
}
