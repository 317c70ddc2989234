// Clover's XML, as PHPUnit, Istanbul and OpenClover write it.
import { walkXml } from '../../../platform/text/xml.js';
import { addArm, addLine, sourceFile, tallyOf, } from '../report.js';
export const reader = {
    recognises: ({ root, text }) => root === 'coverage' && /<project[\s>]/.test(text.slice(0, 20_000)),
    read({ text }) {
        const files = [];
        let stated = {};
        walkXml(text, ['coverage'], {
            open(name, attributes, parents) {
                // `testproject` holds the tests' own sources.
                if (parents[1] !== 'project')
                    return;
                const file = parents.at(-1) === 'file' ? files.at(-1) : undefined;
                if (name === 'file')
                    files.push(sourceFile(attributes.path ?? attributes.name ?? ''));
                else if (name === 'metrics' && file)
                    file.stated = statedIn(attributes);
                else if (name === 'metrics' && parents.length === 2)
                    stated = statedIn(attributes);
                else if (name === 'line' && file)
                    addRow(file, attributes);
            },
        });
        return { kind: 'coverage', files, stated };
    },
};
function statedIn(metrics) {
    return {
        lines: tallyOf(metrics.coveredstatements, metrics.statements),
        branches: tallyOf(metrics.coveredconditionals, metrics.conditionals),
    };
}
function addRow(file, { type, num = '', count, truecount, falsecount }) {
    if (type !== 'method' && count !== undefined)
        addLine(file, Number(num), count);
    if (type !== 'cond')
        return;
    // Istanbul gives the arms that were and were not taken. OpenClover, with no `count`, gives hits.
    if (count !== undefined) {
        const [taken, missed] = [Number(truecount), Number(falsecount)];
        if (!Number.isNaN(taken + missed))
            file.branches.set(num, { covered: taken, total: taken + missed });
    }
    else {
        const first = file.branches.size;
        for (const [arm, hits] of [truecount, falsecount].entries())
            addArm(file, num, first + arm, hits);
    }
}
