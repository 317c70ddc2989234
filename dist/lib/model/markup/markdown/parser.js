// remark, set up so that no piece of a document takes it quadratic time.
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { remark } from 'remark';
import { MAX_BLOCK } from '../../../platform/text/limits.js';
import { fail } from '../../../platform/text/problem.js';
import { recordParts } from './offsets.js';
import { imageWriter } from './write-image.js';
const parser = (...disabled) => remark()
    .data('micromarkExtensions', [gfm(), { disable: { null: disabled } }])
    // GFM's one transform links URLs in text that is already parsed, which is slow and moves
    // nothing.
    .data('fromMarkdownExtensions', [
    ...gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] })),
    recordParts,
])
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
// The same short lines come up in document after document.
const memoized = new Map();
const LONGEST_REMEMBERED = 200;
const MOST_REMEMBERED = 1000;
const TOO_DEEP = new RegExp(`(?:^|[\\r\\n])(?:[ \\t]*(?:>|(?:[-+*]|\\d{1,9}[.)]|\\[\\^\\S{1,99}?\\]:)[ \\t])){${MAX_BLOCK.levels + 1}}`);
export const markdownParser = { parse: parseMarkdown, writeImage: imageWriter('~^') };
/** Throws a `ProblemError` with no place for a piece that is past the limits. */
export function parseMarkdown(source) {
    checkBlockSize(source);
    const isShort = source.length <= LONGEST_REMEMBERED;
    const tree = (isShort && memoized.get(source)) || parserFor(source).parse(withoutEndlessOpeners(source));
    if (memoized.size === MOST_REMEMBERED)
        memoized.clear();
    if (isShort)
        memoized.set(source, tree);
    return tree;
}
function checkBlockSize(source) {
    const { levels, lines, characters } = MAX_BLOCK;
    if (source.length > characters ||
        source.split(/\r\n?|\n/, lines + 1).length > lines ||
        TOO_DEEP.test(source)) {
        fail('limit/block', `This block passes the limit of 1 MB, ${lines} lines or ${levels} levels for one that holds a marker. Put the markers on lines of their own, at the top level.`);
    }
}
function parserFor(source) {
    if (source.split(/[[\]]/, MOST_BRACKETS + 1).length <= MOST_BRACKETS)
        return usual;
    withoutLinks ??= parser('attention', 'strikethrough', ...LINK_CONSTRUCTS);
    return withoutLinks;
}
const OPENERS = [
    [/<(?=!--)/g, '-->'],
    [/<(?=\?)/g, '?>'],
    [/<(?=!\[CDATA\[)/g, ']]>'],
    [/<(?=![a-z])/gi, '>'],
];
/** remark reads to the end once for each opener that never closes. A crowd of them is just text. */
function withoutEndlessOpeners(source) {
    // GitHub's parser takes no run of more than 80 backticks for a code span.
    const runs = source.split(/(`{81,})/);
    const tamed = runs.length > 100
        ? runs.map((run, index) => (index % 2 ? 'x'.repeat(run.length) : run)).join('')
        : source;
    return OPENERS.reduce((result, [opener, closer]) => {
        const from = result.lastIndexOf(closer) + 1;
        const parts = result.slice(from).split(opener);
        return parts.length > 100 ? result.slice(0, from) + parts.join('x') : result;
    }, tamed);
}
