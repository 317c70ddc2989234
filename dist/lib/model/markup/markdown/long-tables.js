// remark takes seconds over a table of thousands of rows, yet no row bears on another. This leaves
// out the rows that nobody has asked about.
import { lineStart } from '../../../platform/text/lines.js';
import { splice } from '../../../platform/text/splice.js';
import { walk } from './walk.js';
const LINE = /([ \t>]*)(.*?)(?:\r\n?|\n|$)/gs;
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[-:| \t]+$/;
// Under a row, a line that starts so is another row. Any other start could open a new block.
const PLAIN_ROW = /^(?:\|[ \t]*\S|[\p{L}!]|\[(?!\^)|\d+(?![\d.)])|`(?!``)|\*\*?\p{L})/u;
const SHORTEST_CUT = 20;
/** The span without its tables' runs of rows that hold none of the `targets`, which are in order. */
export function withoutIdleRows(text, span, targets, parse) {
    const whole = {
        source: text.slice(span.start, span.end),
        shift: (offset) => offset + span.start,
    };
    const inside = targets.flatMap((target) => (target >= span.start ? target - span.start : []));
    const cuts = findCuts(whole.source, inside);
    if (cuts.length === 0)
        return whole;
    const source = splice(whole.source, cuts.map((cut) => ({ ...cut, text: '' })));
    const shift = (offset) => span.start + cuts.reduce((at, { start, end }) => (at >= start ? at + end - start : at), offset);
    // Such lines may also be code, HTML or a paragraph. Only remark can say that they are rows.
    const rows = new Set(bodyRowsIn(parse(source)).map((offset) => shift(lineStart(source, offset))));
    return cuts.every(({ above }) => rows.has(span.start + above)) ? { source, shift } : whole;
}
/** Of each long run of lines that look like rows of one table, all but the first and the last. */
function findCuts(source, targets) {
    const runs = [];
    let [isInTable, runPrefix, next] = [false, undefined, 0];
    for (const { 0: line, 1: prefix, 2: content = '', index } of source.matchAll(LINE)) {
        while ((targets[next] ?? source.length) < index)
            next++;
        const hasTarget = (targets[next] ?? source.length) < index + line.length;
        const isIdle = isInTable && !hasTarget && PLAIN_ROW.test(content);
        if (isIdle && prefix === runPrefix)
            runs.at(-1)?.push(index);
        else if (isIdle)
            runs.push([index]);
        runPrefix = isIdle ? prefix : undefined;
        isInTable = content !== '' && (isInTable || DELIMITER_ROW.test(content));
    }
    return runs
        .filter((run) => run.length >= SHORTEST_CUT)
        .map(([above = 0, start = 0, ...rest]) => ({ above, start, end: rest.at(-1) ?? start }));
}
function bodyRowsIn(tree) {
    return [...walk(tree, ({ type }) => type !== 'table')].flatMap(([node]) => node.type === 'table'
        ? node.children.slice(1).map((row) => row.position?.start.offset ?? 0)
        : []);
}
