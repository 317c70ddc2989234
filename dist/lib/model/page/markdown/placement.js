// Tells from a zone's markers what may stand between them.
import { lineEnd, lineStart } from '../../../platform/text/lines.js';
import { fail, ProblemError } from '../../../platform/text/problem.js';
import { splitZone } from '../zones.js';
const CONTAINER_PREFIX = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t])|\[\^[^\]\s]+\]:[ \t]*)*/;
const ENDS_ON_ITS_LINE = /^[ \t]*<[!?]/;
export function placeZone(text, start, end, locate) {
    if (start.dropped || end.dropped) {
        fail('zone/outside-table', 'This zone stands behind the last column of its table, where GitHub shows nothing. Move it into a cell.');
    }
    const form = formOf(text, start, end);
    if (!form)
        throw new ProblemError([splitZone({ start, end }, locate)]);
    const after = text.slice(end.end, end.end + 200);
    return {
        isolated: form.form === 'block' && [start, end].every(opensTopLevelBlock),
        margin: continuation(text, start.leaf.start),
        opensLine: start.leaf.type === 'html',
        afterSpace: /^\s?$/.test(text.charAt(start.start - 1)),
        beforeSpace: !/^\S/.test(after),
        textBelow: /^[^\r\n]*(?:\r\n|\n|\r(?!\n))[ \t>]*[^\s<>]/.test(after),
        inSentence: start.leaf.type === 'paragraph',
        endIndent: end.leaf.type === 'paragraph' && [start, end].every((each) => hasOwnLine(text, each))
            ? indentation(text, end)
            : undefined,
        ...form,
    };
}
function opensTopLevelBlock({ container, leaf, start }) {
    return container === '' && leaf.type === 'html' && leaf.start === start;
}
/** Nothing, when filling the zone would take apart the blocks around it. */
function formOf(text, start, end) {
    if (start.container !== end.container || start.span !== end.span)
        return undefined;
    const sameLeaf = start.leaf.start === end.leaf.start;
    const sameLine = !/[\r\n]/.test(text.slice(start.end, end.start));
    if (sameLine && (sameLeaf || start.leaf.type === 'expression')) {
        const inHtml = start.leaf.type === 'html';
        if (!standsAlone(text, start, end))
            return { form: 'inline', inHtml };
        return {
            form: 'inline',
            inHtml,
            alone: start.container === '' ? 'top-level' : 'nested',
            parted: {
                form: start.inList ? 'tight' : 'block',
                prefix: continuation(text, start.leaf.start),
            },
        };
    }
    if (sameLeaf && isPhrasing(start))
        return { form: 'inline' };
    const prefix = continuation(text, start.leaf.start);
    if (!canPart(text, start, end)) {
        const isWrapped = start.leaf.type === 'html' &&
            start.leaf.start === start.start &&
            end.leaf.type === 'paragraph';
        // Prettier wants a blank line under a comment, which would loosen a list.
        const lead = start.inList ? `\n${prefix}` : `\n${prefix.trimEnd()}\n${prefix}`;
        return isWrapped ? { form: 'wrapped', prefix, lead } : undefined;
    }
    if (inHtmlBlock(text, start))
        return placeInHtml(text, start, end, prefix);
    if (followsOpenParagraph(text, start))
        return { form: 'attached', prefix };
    return { form: start.inList ? 'tight' : 'block', prefix };
}
function isPhrasing({ leaf }) {
    return leaf.type !== 'html' && leaf.type !== 'expression';
}
function standsAlone(text, start, end) {
    // In MDX, what is between the markers decides whether their line is a paragraph.
    if (start.leaf.type !== 'html' || start.inElement)
        return false;
    if (!/^[ \t]*(?:[\r\n]|$)/.test(text.slice(end.end, end.end + 200)))
        return false;
    const before = text.slice(lineStart(text, start.start), start.start);
    const ledByMarker = text.slice(start.leaf.start, start.start).trim() === '';
    return (ledByMarker &&
        CONTAINER_PREFIX.exec(before)?.[0] === before &&
        !followsOpenParagraph(text, start));
}
/** Whether the markers can have whole lines between them. */
function canPart(text, start, end) {
    if (start.leaf.type === 'tableCell' || end.leaf.type === 'tableCell')
        return false;
    const eatsUnderline = start.leaf.type === 'heading' && start.leaf.end > lineEnd(text, start.end);
    // Text behind a marker that starts a line is no longer Markdown.
    const spoilsText = isPhrasing(end) && text.slice(end.end, end.leaf.end).trim() !== '';
    return !eatsUnderline && !spoilsText;
}
function inHtmlBlock(text, { leaf, inElement, end }) {
    if (leaf.type === 'html')
        return !ENDS_ON_ITS_LINE.test(text.slice(leaf.start, end));
    return inElement;
}
function followsOpenParagraph(text, { start }) {
    return /<p(?:\s[^<>]*)?>\s*$/i.test(text.slice(Math.max(0, start - 200), start));
}
/** What a new line needs in front of it to stay in the same list items and quotes. */
export function continuation(text, offset) {
    const line = text.slice(lineStart(text, offset), lineEnd(text, offset));
    return (CONTAINER_PREFIX.exec(line)?.[0] ?? '')
        .replace(/\[\^[^\]\s]+\]:[ \t]*/g, '    ')
        .replace(/[^ \t>]/g, ' ');
}
function indentation(text, { start }) {
    const before = text.slice(lineStart(text, start), start);
    return /^[ \t>]*$/.test(before) ? before : undefined;
}
function hasOwnLine(text, comment) {
    const rest = text.slice(comment.end, lineEnd(text, comment.end));
    return rest === '' && indentation(text, comment) !== undefined;
}
function placeInHtml(text, start, end, outer) {
    const last = indentation(text, end);
    // A blank line before the end marker is what ends the user's block, so it has to stay.
    const parted = start.leaf.type === 'html' && start.leaf.start !== end.leaf.start;
    return {
        form: 'html',
        prefix: indentation(text, start) ?? `${outer}  `,
        closing: parted ? [outer.trimEnd(), outer] : [last ?? outer],
        inElement: start.inElement,
    };
}
