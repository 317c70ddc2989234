// Cobertura's XML, as coverage.py, gcovr, coverlet and Istanbul write it.
import { isRemote } from '../../../core/urls.js';
import { memoized } from '../../../platform/text/memoize.js';
import { isAbsolutePath } from '../../../platform/text/paths.js';
import { walkXml } from '../../../platform/text/xml.js';
import { counted } from '../merge.js';
import { addLine, sourceFile, sumOf, tallyOf, } from '../report.js';
export const reader = {
    recognises: ({ root, text }) => 
    // Clover and SonarQube's generic format have the same root.
    root === 'coverage' && !/<(?:project|file)[\s>]/.test(text.slice(0, 20_000)),
    read({ text }) {
        const files = new Map();
        const sources = [];
        let root = {};
        let [file, module] = [sourceFile(''), ''];
        walkXml(text, ['coverage'], {
            open(name, attributes, parents) {
                if (parents.length === 0)
                    root = attributes;
                else if (name === 'package')
                    module = attributes.name ?? '';
                else if (name === 'class') {
                    const path = attributes.filename ?? `${module}/${attributes.name}`;
                    const isWhole = sources.length === 0 || isAbsolutePath(path) || isRemote(path);
                    file = memoized(files, path, () => sourceFile(...(isWhole ? [path] : sources.map((source) => `${source}/${path}`))));
                }
                else if (name === 'line' && !parents.includes('methods')) {
                    const { number = '', hits, 'condition-coverage': conditions = '' } = attributes;
                    addLine(file, Number(number), hits);
                    const [, covered, total] = /\((\d+)\/(\d+)\)/.exec(conditions) ?? [];
                    const arms = tallyOf(covered, total);
                    // A line may stand in two classes, each with arms of its own.
                    if (arms)
                        file.branches.set(number, sumOf([arms, file.branches.get(number) ?? sumOf([])]));
                }
            },
            text(content, parents) {
                if (parents.at(-1) === 'source' && content.trim())
                    sources.push(content.trim());
            },
        });
        const all = [...files.values()];
        return {
            kind: 'coverage',
            files: all,
            stated: { lines: statedIn(root, 'lines', all), branches: statedIn(root, 'branches', all) },
            writtenAt: timeOf(Number(root.timestamp)),
        };
    },
};
/** With a rate and no counts, the report weighs as much as the lines that it lists. */
function statedIn(root, metric, files) {
    const counts = tallyOf(root[`${metric}-covered`], root[`${metric}-valid`]);
    const rate = Number.parseFloat(root[metric === 'lines' ? 'line-rate' : 'branch-rate'] ?? '');
    if (counts || Number.isNaN(rate))
        return counts;
    const listed = sumOf(files.map((file) => counted(file, metric))).total;
    const total = listed || Number(rate > 0);
    return { covered: rate * total, total };
}
/** Some tools count in seconds, and some in milliseconds. */
function timeOf(timestamp) {
    return timestamp > 1e11 ? timestamp : timestamp > 1e9 ? timestamp * 1000 : undefined;
}
