// Parses pieces of a document with remark, one chunk at a time.
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { createLocator } from '../../../platform/text/lines.js';
import { locating } from '../../../platform/text/problem.js';
import { chunksAround } from './chunks.js';
import { withoutIdleRows } from './long-tables.js';
import { UNSHIFTED } from './offsets.js';
import { htmlBlock, imageRow } from './plain-trees.js';
import { walk } from './walk.js';
const WORTH_TRIMMING = 10_000;
const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\](:?)/gs;
/** The trees around the `targets`, which are offsets in ascending order. Code is left out. */
export function piecesAround(text, targets, parser, file) {
    const parse = spanParser(text, parser, file);
    const chunks = proseAround(text, targets, parse).map((chunk) => {
        const plain = chunk.kind === 'html' ? htmlBlock(text, chunk) : imageRow(text, chunk);
        return plain
            ? { plain }
            : { span: chunk, ...excerptOf(text, chunk, targets, (source) => parse(chunk, source)) };
    });
    const sources = chunks.flatMap((chunk) => ('source' in chunk ? chunk.source : []));
    const { definitions, defined } = definitionsFor(text, sources, parser, file);
    const pieces = chunks.map((chunk) => {
        if ('plain' in chunk)
            return { tree: chunk.plain, shift: UNSHIFTED };
        // Brackets are a link only if their label is defined, so the piece is told which are.
        const known = labelsIn(chunk.source).filter((label) => defined.has(label));
        const lead = known.length > 0 ? `${known.map((label) => `[${label}]: x\n\n`).join('')}---\n` : '';
        const tree = parse(chunk.span, chunk.source, lead);
        return { tree, shift: (offset) => chunk.shift(offset - lead.length) };
    });
    return { pieces, definitions };
}
/** The document's link definitions that these parts of it may refer to. */
export function definitionsFor(text, sources, parser, file) {
    const parse = spanParser(text, parser, file);
    const defining = proseAround(text, mayDefine(text, new Set(sources.flatMap(labelsIn))), parse);
    return definitionsIn(defining
        .filter(({ kind }) => kind === 'mixed')
        .map((chunk) => ({ tree: parse(chunk), shift: (offset) => offset + chunk.start })));
}
function proseAround(text, offsets, parse) {
    return [...chunksAround(text, offsets, parse)].filter(({ kind }) => kind !== 'code');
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
/** As much of a chunk as bears on its targets. */
function excerptOf(text, { start, end }, targets, parse) {
    if (end - start < WORTH_TRIMMING)
        return { source: text.slice(start, end), shift: (offset) => offset + start };
    // Nothing past a blank line can change what stands before it.
    const last = targets.findLast((target) => target < end) ?? start;
    const blank = text.slice(last, end).search(/(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/);
    return withoutIdleRows(text, { start, end: blank < 0 ? end : last + blank }, targets, parse);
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
/** Parses a span, or the `source` that stands for it, behind a `lead`. An error is placed at the span. */
function spanParser(text, parse, file) {
    return ({ start, end }, source = text.slice(start, end), lead = '') => locating(() => createLocator(text, file)(start), () => parse(lead + forRemark(source)));
}
