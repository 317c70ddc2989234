// Parses pieces of a document with remark, one chunk at a time.
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { createLocator } from '../../../platform/text/lines.js';
import { locating } from '../../../platform/text/problem.js';
import { chunksAround } from './chunks.js';
import { UNSHIFTED } from './offsets.js';
import { htmlBlock, imageRow } from './plain-trees.js';
import { walk } from './walk.js';
const WORTH_TRIMMING = 10_000;
const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\](:?)/gs;
/** The trees around the `targets`, which are offsets in ascending order. Code is left out. */
export function piecesAround(text, targets, parser, file) {
    const parse = spanParser(text, parser, file);
    const around = (offsets) => [...chunksAround(text, offsets, parse)].filter(({ kind }) => kind !== 'code');
    const chunks = around(targets).map((chunk) => chunk.kind === 'mixed' ? trimmed(text, chunk, targets) : chunk);
    const labels = chunks.map((chunk) => chunk.kind === 'mixed' ? labelsIn(text.slice(chunk.start, chunk.end)) : []);
    const defining = around(mayDefine(text, new Set(labels.flat()))).filter(({ kind }) => kind === 'mixed');
    const { definitions, defined } = definitionsIn(defining.map((chunk) => ({ tree: parse(chunk), shift: (offset) => offset + chunk.start })));
    const pieces = chunks.map((chunk, index) => {
        const plain = chunk.kind === 'html' ? htmlBlock(text, chunk) : imageRow(text, chunk);
        if (plain)
            return { tree: plain, shift: UNSHIFTED };
        // Brackets are a link only if their label is defined, so the piece is told which are.
        const known = labels[index]?.filter((label) => defined.has(label)) ?? [];
        const lead = known.length > 0 ? `${known.map((label) => `[${label}]: x\n\n`).join('')}---\n` : '';
        return { tree: parse(chunk, lead), shift: (offset) => offset + chunk.start - lead.length };
    });
    return { pieces, definitions };
}
/**
 * Those of the `targets` that are not in front matter or a top-level fence. It reads only as far as
 * it is asked to.
 */
export function* proseOffsets(text, targets, parser) {
    let index = 0;
    for (const { start, end, kind } of chunksAround(text, targets, spanParser(text, parser))) {
        for (let target = targets[index]; target !== undefined && target < end; target = targets[++index]) {
            if (target >= start && kind !== 'code')
                yield target;
        }
    }
}
/** Nothing past a blank line can change what stands before it. */
function trimmed(text, chunk, targets) {
    if (chunk.end - chunk.start < WORTH_TRIMMING)
        return chunk;
    const last = targets.findLast((target) => target < chunk.end) ?? chunk.start;
    const blank = text.slice(last, chunk.end).search(/(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/);
    return blank < 0 ? chunk : { ...chunk, end: last + blank };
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
export function definitionsIn(pieces) {
    const definitions = new Map();
    const defined = new Set();
    for (const { tree, shift } of pieces) {
        for (const [node] of walk(tree)) {
            if (node.type === 'footnoteDefinition')
                defined.add(`^${node.identifier}`);
            if (node.type !== 'definition' || defined.has(node.identifier))
                continue;
            defined.add(node.identifier);
            definitions.set(node.identifier, { node, shift });
        }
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
