// Tells the prose of a reStructuredText document from its literal blocks, comments and raw HTML.
import { linesIn } from '../line-markup.js';
// Their content is not rst.
const VERBATIM = /^(?:code|code-block|sourcecode|parsed-literal|math|raw|doctest|testcode|testoutput|graphviz|mermaid)$/i;
const DIRECTIVE = /^\.\. +(?:\|[^|]+\| +)?([\w.:+-]+?) ?::(?: +(.*))?$/;
const BULLETS = /^(?:\s*(?:[-*+•]|\(?(?:\d+|[a-z#])[.)]) +)*\s*/i;
export function indentOf({ text }) {
    return text.replace(/^ {0,7}\t/, '        ').search(/\S|$/);
}
export function scanRst(text) {
    const lines = linesIn(text);
    let block;
    let quoted = false;
    for (const [index, line] of lines.entries()) {
        if (line.text === '') {
            quoted = false;
            continue;
        }
        const indent = indentOf(line);
        // A literal block may also be unindented, if each line starts with the same punctuation.
        const awaited = block?.context === 'example' &&
            lines[index - 2]?.text.endsWith('::') &&
            !/^\s*\.\. /.test(lines[index - 2]?.text ?? '');
        quoted ||= Boolean(awaited &&
            indent === block?.deeperThan &&
            lines[index - 2]?.context === 'prose' &&
            /^\s*\.\./.test(line.text));
        if (quoted || (block && indent > block.deeperThan))
            line.context = block?.context ?? 'example';
        else
            block = blockOpenedBy(line, lines[index + 1]);
    }
    return lines;
}
function blockOpenedBy(line, next) {
    const margin = BULLETS.exec(line.text)?.[0].length ?? 0;
    const content = line.text.slice(margin);
    const deeperThan = Math.max(margin, indentOf(line));
    const [, directive, argument] = DIRECTIVE.exec(content) ?? [];
    if (directive) {
        const isRawHtml = directive.toLowerCase() === 'raw' && /html/i.test(argument ?? '');
        return VERBATIM.test(directive)
            ? { deeperThan, context: isRawHtml ? 'raw' : 'example' }
            : undefined;
    }
    // A bare `..` and a blank line only end what came before.
    const isComment = /^\.\. +[^_[\s]/.test(content) || (content === '..' && Boolean(next?.text));
    const opensLiteral = content.endsWith('::') && !next?.text;
    return isComment || opensLiteral ? { deeperThan, context: 'example' } : undefined;
}
