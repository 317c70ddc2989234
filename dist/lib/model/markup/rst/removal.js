// Takes an image out of a reStructuredText document.
import { lineStart } from '../../../platform/text/lines.js';
import { wholeLines } from '../edit/cuts.js';
import { blockRemoval, paragraphAround, removalOf } from '../edit/removal.js';
const TABLE_BORDER = /^\s*(?:\+[-=+]+\+|=+(?: +=+)+)\s*$/m;
const LIST_TABLE_CELL = /^\s+(?:\* +)?- +(?:\| +)?$/;
const CONTAINER = /(?<=^|[\r\n])( *)\.\. +([^\r\n]*?)::[^\r\n]*(?:\s+:[\w-]+:[^\r\n]*)*\s*$/;
/** A substitution goes from each place that shows it, and its definition goes too. */
export function removeImage(text, image) {
    const { substitution } = image;
    if (!substitution) {
        const removal = image.src.isHtml ? removalOf(text, image) : directiveRemoval(text, image);
        return removal && withEmptyContainer(text, removal);
    }
    const whole = { edits: [], lines: [wholeLines(text, image)] };
    for (const use of substitution.uses) {
        const removal = useRemoval(text, use);
        const tidy = removal && withEmptyContainer(text, removal);
        if (!tidy)
            return undefined;
        whole.edits.push(...tidy.edits);
        whole.lines.push(...tidy.lines);
    }
    return whole;
}
function directiveRemoval(text, image) {
    return isListTableCell(text, image)
        ? { edits: [{ ...image, text: '' }], lines: [] }
        : blockRemoval(text, image);
}
function useRemoval(text, use) {
    const paragraph = paragraphAround(text, use);
    const { start, end } = wholeLines(text, paragraph);
    // The columns of a drawn table have to stay in line.
    if (TABLE_BORDER.test(text.slice(start, end))) {
        return { edits: [{ ...use, text: ' '.repeat(use.end - use.start) }], lines: [] };
    }
    const line = wholeLines(text, use);
    const marker = /^\s*(?:\* +)?(?:- +)?(?:\| +)?/.exec(text.slice(line.start, use.start))?.[0] ?? '';
    if (!marker.trim())
        return removalOf(text, use);
    // Each line of a list or of a line block is a block of its own.
    const content = text.slice(line.start, line.end).trimEnd();
    const block = { start: line.start + marker.length, end: line.start + content.length };
    return removalOf(text, use, { block, isCell: isListTableCell(text, block) });
}
function isListTableCell(text, { start }) {
    return LIST_TABLE_CELL.test(text.slice(lineStart(text, start), start));
}
/** docutils refuses a directive such as `raw` or `only` that has no content. */
function withEmptyContainer(text, removal) {
    const [lines] = removal.lines;
    const container = lines && CONTAINER.exec(text.slice(0, lines.start).slice(-1000));
    if (!lines || !container)
        return removal;
    const [whole, { length: depth } = '', name = ''] = container;
    const indentAt = (offset) => /( *)\S/.exec(text.slice(offset))?.[1]?.length ?? 0;
    if (indentAt(lines.start) <= depth || indentAt(lines.end) > depth)
        return removal;
    if (name.startsWith('|'))
        return undefined;
    return { edits: [], lines: [{ start: lines.start - whole.length, end: lines.end }] };
}
