import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { MAX_NESTING } from '../text/limits.js';
import { createLocator } from '../text/lines.js';
import { fail } from '../text/problem.js';
import { stretchesAround } from './stretches.js';
import { walk } from './walk.js';
const parser = (...disabled) => remark()
    .use(remarkGfm)
    .data('micromarkExtensions', [{ disable: { null: disabled } }])
    .freeze();
// Emphasis decides nothing about a comment, link or image, and can take quadratic time. So can
// links, which in a block with thousands of brackets are left out too.
const usual = parser('attention', 'strikethrough');
let withoutLinks;
const MOST_BRACKETS = 2000;
const LINK_CONSTRUCTS = [
    'labelStartLink',
    'labelStartImage',
    'labelEnd',
    'gfmFootnoteCall',
    'gfmPotentialFootnoteCall',
];
const TOO_DEEP = new RegExp(`(?:^|[\\r\\n])(?:[ \\t]*(?:>|(?:[-+*]|\\d{1,9}[.)]|\\[\\^\\S{1,99}?\\]:)[ \\t])){${MAX_NESTING + 1}}`);
const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\](:?)/gs;
// Most stretches are a marker on its own line, the same in every document.
const remembered = new Map();
const LONGEST_REMEMBERED = 200;
const MOST_REMEMBERED = 1000;
/** The trees around the `targets`, which are offsets in ascending order. Code is left out. */
export function piecesAround(text, targets, file) {
    const parse = (span, lead = '') => parsePiece(text, span, lead, file);
    const around = (offsets) => [...stretchesAround(text, offsets, parse)].filter(({ kind }) => kind !== 'code');
    const stretches = around(targets);
    const labels = stretches.map((stretch) => stretch.kind === 'mixed' ? labelsIn(text.slice(stretch.start, stretch.end)) : []);
    const homes = around(mayDefine(text, new Set(labels.flat()))).filter(({ kind }) => kind === 'mixed');
    const { definitions, defined } = definitionsIn(homes.map((home) => parse(home)));
    const pieces = stretches.map((stretch, index) => {
        if (stretch.kind === 'html')
            return { tree: htmlBlock(text, stretch), shift: 0 };
        // Brackets are a link only if their label is defined, so the piece is told which are.
        const known = labels[index]?.filter((label) => defined.has(label)) ?? [];
        const lead = known.length > 0 ? `${known.map((label) => `[${label}]: x\n\n`).join('')}---\n` : '';
        return { tree: parse(stretch, lead), shift: stretch.start - lead.length };
    });
    return { pieces, definitions };
}
/** Those of the `targets` that are not in front matter or a top-level fence. It looks only as far as it is asked to. */
export function* proseOffsets(text, targets) {
    let index = 0;
    for (const { start, end, kind } of stretchesAround(text, targets, (span) => parsePiece(text, span, '', undefined))) {
        for (let target = targets[index]; target !== undefined && target < end; target = targets[++index]) {
            if (target >= start && kind !== 'code')
                yield target;
        }
    }
}
function htmlBlock(text, { start, end }) {
    const value = text.slice(start, end).replace(/\r?\n$|\r$/, '');
    const point = (offset) => ({ line: 1, column: 1, offset });
    return {
        type: 'root',
        children: [
            { type: 'html', value, position: { start: point(start), end: point(start + value.length) } },
        ],
    };
}
function labelsIn(source) {
    return [...new Set(Array.from(source.matchAll(LABEL), ([, label = '']) => identifierOf(label)))];
}
function identifierOf(label) {
    // A label may go on over a line, behind a quote's `>`.
    return normalizeIdentifier(label.replace(/[\r\n][ \t>]*/g, ' ')).toLowerCase();
}
function mayDefine(text, labels) {
    const offsets = [];
    for (const { 1: label = '', 2: colon, index } of labels.size > 0 && text.includes(']:')
        ? text.matchAll(LABEL)
        : []) {
        if (colon && labels.has(identifierOf(label)))
            offsets.push(index);
    }
    return offsets;
}
/** Of two with one label, the first counts. `defined` also has the footnotes. */
export function definitionsIn(trees) {
    const definitions = new Map();
    const defined = new Set();
    for (const [node] of trees.flatMap((tree) => [...walk(tree)])) {
        if (node.type === 'footnoteDefinition')
            defined.add(`^${node.identifier}`);
        if (node.type !== 'definition' || defined.has(node.identifier))
            continue;
        defined.add(node.identifier);
        definitions.set(node.identifier, node);
    }
    return { definitions, defined };
}
function parsePiece(text, span, lead, file) {
    // remark would skip a byte-order mark at a piece's start, and count its offsets from behind it.
    const source = lead + text.slice(span.start, span.end).replace(/^\ufeff/, 'x');
    const known = source.length <= LONGEST_REMEMBERED ? remembered.get(source) : undefined;
    if (known)
        return known;
    const deep = TOO_DEEP.exec(source);
    if (deep) {
        const place = createLocator(text, file)(span.start + deep.index + deep[0].length - lead.length);
        fail('limit/nesting', `Near a marker, quotes and lists pass the limit of ${MAX_NESTING} levels. Nest them less deeply.`, place);
    }
    const isCrowded = source.split(/[[\]]/, MOST_BRACKETS + 1).length > MOST_BRACKETS;
    if (isCrowded)
        withoutLinks ??= parser('attention', 'strikethrough', ...LINK_CONSTRUCTS);
    const tree = ((isCrowded && withoutLinks) || usual).parse(withoutEndlessOpeners(source));
    if (remembered.size === MOST_REMEMBERED)
        remembered.clear();
    if (source.length <= LONGEST_REMEMBERED)
        remembered.set(source, tree);
    return tree;
}
const OPENERS = [
    [/<(?=!--)/g, '-->'],
    [/<(?=\?)/g, '?>'],
    [/<(?=!\[CDATA\[)/g, ']]>'],
    [/<(?=![a-z])/gi, '>'],
];
/** remark reads to the end once for each opener that never closes. A crowd of them is just text. */
function withoutEndlessOpeners(source) {
    return OPENERS.reduce((result, [opener, closer]) => {
        const from = result.lastIndexOf(closer) + 1;
        const parts = result.slice(from).split(opener);
        return parts.length > 100 ? result.slice(0, from) + parts.join('x') : result;
    }, source);
}
