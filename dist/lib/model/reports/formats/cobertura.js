// Cobertura's XML, as coverage.py, gcovr, coverlet and Istanbul write it.
import { isRemote } from '../../../core/urls.js';
import { memoized } from '../../../platform/text/memoize.js';
import { isAbsolutePath } from '../../../platform/text/paths.js';
import { walkXml } from '../../../platform/text/xml.js';
import { addLine, sourceFile, sumOf, tallyOf, } from '../report.js';
export const reader = {
    recognises: ({ root, text }) => root === 'coverage' && !/<project[\s>]/.test(text.slice(0, 20_000)),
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
        const stated = (metric) => tallyOf(root[`${metric}-covered`], root[`${metric}-valid`]);
        return {
            kind: 'coverage',
            files: [...files.values()],
            stated: { lines: stated('lines'), branches: stated('branches') },
        };
    },
};
