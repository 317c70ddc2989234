// Tells the prose of an AsciiDoc document from its listings, literals, comments and passthroughs.
import { blocksOf, linesIn } from '../line-markup.js';
const DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|```(?=[\w,+-]*$))/;
const VERBATIM_STYLE = /^\[(source|listing|literal|comment|pass|,\w)(?![\w-])/;
export function scanAsciidoc(text) {
    const lines = linesIn(text);
    let block;
    let style;
    let above = '';
    for (const line of lines) {
        if (block) {
            line.context = block.context;
            if (line.text === block.until)
                block = undefined;
        }
        else {
            block = blockOpenedBy(line.text, above, style);
            line.context = block?.context ?? 'prose';
            // A title or more attributes may stand between a style and its block.
            if (block || !/^(?:\[|\.\w|$)/.test(line.text))
                style = undefined;
            else
                style = VERBATIM_STYLE.exec(line.text)?.[1] ?? style;
        }
        above = line.text;
    }
    return lines;
}
function blockOpenedBy(line, above, style) {
    const delimiter = DELIMITER.exec(line)?.[0];
    // Under a title of about its length, a run of dashes or plus signs is that title's underline.
    const underlines = /^\w/.test(above) && /^[-+]/.test(line) && Math.abs(above.length - line.length) <= 1;
    if (delimiter && !underlines && (delimiter === line || delimiter === '```')) {
        return { until: delimiter, context: delimiter.startsWith('+') ? 'raw' : 'example' };
    }
    const context = style === 'pass' ? 'raw' : 'example';
    if (style && line === '--')
        return { until: line, context };
    const isStyled = style !== undefined && !/^(?:\[|\.\w|$)/.test(line);
    const isIndented = above === '' && /^\s+(?![-*.\s])/.test(line);
    return isStyled || isIndented ? { until: '', context } : undefined;
}
/** The title's block is the document's header, which runs to the first blank line. */
export function findHeadings(lines) {
    const blocks = blocksOf(lines);
    return lines.flatMap(({ text, start, end, context }, index) => {
        const [, marks, words = ''] = /^(={1,6}|#{1,6}) +(.+)/.exec(text) ?? [];
        const below = lines[index + 1];
        const isUnderlined = /^\w/.test(text) &&
            /^([=~^+-])\1+$/.test(below?.text ?? '') &&
            Math.abs((below?.text.length ?? 0) - text.length) <= 1;
        if (context !== 'prose' || !(marks || isUnderlined))
            return [];
        const depth = marks?.length ?? '=-~^+'.indexOf(below?.text[0] ?? '') + 1;
        const span = { start, end: marks ? end : (below?.end ?? end) };
        return {
            ...span,
            block: (depth === 1 && blocks[index]) || span,
            depth,
            text: marks ? words : text,
        };
    });
}
