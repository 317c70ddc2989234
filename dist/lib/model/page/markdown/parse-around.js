// remark's tree of the parts of a document that matter. A long document is never parsed whole.
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { createLocator } from '../../../platform/text/lines.js';
import { memoized } from '../../../platform/text/memoize.js';
import { locating } from '../../../platform/text/problem.js';
import { chunksAround } from './chunks.js';
import { excerptOf, wholeOf } from './excerpts.js';
import { detailsOf, positionOf, spanOf } from './offsets.js';
import { parseMarkdown } from './parser.js';
import { walk } from './walk.js';
const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\](:?)/gs;
/**
 * The top-level blocks that touch the `wanted` spans, which are in order. Fenced code is left out.
 * Every offset is the document's, an HTML node holds its source as it is written, and a reference has
 * its definition, wherever that stands.
 */
export function parseAround(text, wanted, options = {}) {
    const excerpts = chunksOf(text, wanted, options).map((chunk) => placed(text, chunk.start, options, () => excerptOf(text, chunk, wanted)));
    return { type: 'root', children: parseExcerpts(text, excerpts, options) };
}
export function parseExcerpts(text, excerpts, options = {}) {
    const definitions = definitionsOf(text, new Set(excerpts.flatMap(labelsIn)), options);
    return excerpts.flatMap((excerpt) => {
        // Brackets are a link only if their label is defined, so the excerpt is told which are.
        const known = [...new Set(labelsIn(excerpt))].filter((label) => definitions.has(label));
        const lead = known.length > 0 ? `${known.map((label) => `[${label}]: x\n\n`).join('')}---\n` : '';
        const blocks = parseExcerpt(text, excerpt, options, lead);
        for (const [node] of lead ? walk({ type: 'root', children: blocks }) : []) {
            if ('referenceType' in node)
                detailsOf(node).definition = definitions.get(node.identifier);
        }
        return blocks;
    });
}
/** Where each label stands in brackets, unless it is only the text of a link. Code counts too. */
export function referencesIn(text) {
    const found = new Map();
    for (const { 0: whole, 1: label = '', index } of text.matchAll(LABEL)) {
        const isText = /^(?:\(|\[[^\]])/.test(text.slice(index + whole.length, index + whole.length + 2));
        if (!isText)
            memoized(found, identifierOf(label), () => []).push(index);
    }
    return found;
}
function chunksOf(text, wanted, options) {
    const parse = (span) => placed(text, span.start, options, () => parseMarkdown(text.slice(span.start, span.end)));
    return [...chunksAround(text, wanted, parse)].filter(({ kind }) => kind !== 'code');
}
function parseExcerpt(text, { source, shift }, options, lead = '') {
    const tree = placed(text, shift(0), options, () => parseMarkdown(source, lead, options.needsLinks));
    tree.children = tree.children.filter((node) => spanOf(node).start >= lead.length);
    const moved = ({ start, end }) => ({
        start: shift(start - lead.length),
        end: shift(end - lead.length),
    });
    for (const [node] of walk(tree)) {
        const span = moved(spanOf(node));
        node.position = positionOf(span);
        if (node.type === 'html')
            node.value = text.slice(span.start, span.end);
        const details = node.data && detailsOf(node);
        if (details?.label)
            details.label = moved(details.label);
        if (details?.url)
            details.url = moved(details.url);
    }
    return tree.children;
}
/** Of two with one label, the first counts. A footnote is listed with no definition. */
function definitionsOf(text, labels, options) {
    const candidates = labels.size > 0 && text.includes(']:') ? [...text.matchAll(LABEL)] : [];
    const wanted = candidates
        .filter(([, label = '', colon]) => colon && labels.has(identifierOf(label)))
        .map(({ index }) => ({ start: index, end: index }));
    const children = chunksOf(text, wanted, options)
        .filter(({ kind }) => kind === 'mixed')
        .flatMap((chunk) => parseExcerpt(text, wholeOf(text, chunk), { file: options.file }));
    const definitions = new Map();
    for (const [node] of walk({ type: 'root', children })) {
        if (node.type === 'footnoteDefinition')
            definitions.set(`^${node.identifier}`, undefined);
        if (node.type === 'definition')
            memoized(definitions, node.identifier, () => node);
    }
    return definitions;
}
function labelsIn({ source }) {
    return Array.from(source.matchAll(LABEL), ([, label = '']) => identifierOf(label));
}
function identifierOf(label) {
    // A label may go on over a line, behind a quote's `>`.
    return normalizeIdentifier(label.replace(/[\r\n][ \t>]*/g, ' ')).toLowerCase();
}
function placed(text, offset, { file }, parse) {
    return locating(() => createLocator(text, file)(offset), parse);
}
