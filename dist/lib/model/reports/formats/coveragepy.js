// What `coverage json` writes. Its own `percent_covered` mixes lines with branches: see `path: total`.
import { valueAt } from '../../../platform/text/data-text.js';
import { addArm, addLine, entriesIn, sourceFile, tallyOf, } from '../report.js';
export const reader = {
    recognises: ({ json }) => valueAt(json, ['totals', 'num_statements']) !== undefined,
    read: ({ json }) => ({
        kind: 'coverage',
        files: entriesIn(valueAt(json, ['files'])).map(([path, entry]) => fileOf(path, entry)),
        stated: statedIn(valueAt(json, ['totals'])),
    }),
};
function statedIn(summary) {
    const stated = (covered, total) => tallyOf(valueAt(summary, [covered]), valueAt(summary, [total]));
    return {
        lines: stated('covered_lines', 'num_statements'),
        branches: stated('covered_branches', 'num_branches'),
    };
}
function fileOf(path, entry) {
    const file = { ...sourceFile(path), stated: statedIn(valueAt(entry, ['summary'])) };
    const list = (key) => entriesIn(valueAt(entry, [key])).map(([, item]) => item);
    for (const [state, count] of [
        ['executed', 1],
        ['missing', 0],
    ]) {
        for (const line of list(`${state}_lines`))
            addLine(file, Number(line), count);
        for (const arc of list(`${state}_branches`))
            addArm(file, valueAt(arc, [0]), valueAt(arc, [1]), count);
    }
    for (const line of list('excluded_lines'))
        file.lines.delete(Number(line));
    return file;
}
