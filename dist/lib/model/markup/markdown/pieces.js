// Parses pieces of a document with remark, one stretch at a time.
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { createLocator } from '../../../platform/text/lines.js';
import { locating } from '../../../platform/text/problem.js';
import { htmlBlock, imageRow } from './plain-trees.js';
import { stretchesAround } from './stretches.js';
import { walk } from './walk.js';
const WORTH_TRIMMING = 10_000;
const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\](:?)/gs;
/** The trees around the `targets`, which are offsets in ascending order. Code is left out. */
export function piecesAround(text, targets, parser, file) {
    const parse = spanParser(text, parser, file);
    const around = (offsets) => [...stretchesAround(text, offsets, parse)].filter(({ kind }) => kind !== 'code');
    const stretches = around(targets).map((stretch) => stretch.kind === 'mixed' ? trimmed(text, stretch, targets) : stretch);
    const labels = stretches.map((stretch) => stretch.kind === 'mixed' ? labelsIn(text.slice(stretch.start, stretch.end)) : []);
    const homes = around(mayDefine(text, new Set(labels.flat()))).filter(({ kind }) => kind === 'mixed');
    const { definitions, defined } = definitionsIn(homes.map((home) => parse(home)));
    const pieces = stretches.map((stretch, index) => {
        const plain = stretch.kind === 'html' ? htmlBlock(text, stretch) : imageRow(text, stretch);
        if (plain)
            return { tree: plain, shift: 0 };
        // Brackets are a link only if their label is defined, so the piece is told which are.
        const known = labels[index]?.filter((label) => defined.has(label)) ?? [];
        const lead = known.length > 0 ? `${known.map((label) => `[${label}]: x\n\n`).join('')}---\n` : '';
        return { tree: parse(stretch, lead), shift: stretch.start - lead.length };
    });
    return { pieces, definitions };
}
/**
 * Those of the `targets` that are not in front matter or a top-level fence. It clues only as far as
 * it is asked to.
 */
export function* proseOffsets(text, targets, parser) {
    let index = 0;
    for (const { start, end, kind } of stretchesAround(text, targets, spanParser(text, parser))) {
        for (let target = targets[index]; target !== undefined && target < end; target = targets[++index]) {
            if (target >= start && kind !== 'code')
                yield target;
        }
    }
}
/** Nothing past a blank line can change what stands before it. */
function trimmed(text, stretch, targets) {
    if (stretch.end - stretch.start < WORTH_TRIMMING)
        return stretch;
    const last = targets.findLast((target) => target < stretch.end) ?? stretch.start;
    const blank = text.slice(last, stretch.end).search(/(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/);
    return blank < 0 ? stretch : { ...stretch, end: last + blank };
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
/** remark skips a leading byte-order mark and counts from behind it. By now one can only be content. */
export function forRemark(source) {
    return source.replace(/^\ufeff/, '\u200b');
}
function spanParser(text, parse, file) {
    return ({ start, end }, lead = '') => locating(() => createLocator(text, file)(start), () => parse(lead + forRemark(text.slice(start, end))));
}
