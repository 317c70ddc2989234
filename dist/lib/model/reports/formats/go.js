// Go's cover profile, as golang.org/x/tools/cover reads it. It counts statements, and no branches.
import { memoized } from '../../../platform/text/memoize.js';
import { quote } from '../../../platform/text/problem.js';
import { addLine, giveUp, sourceFile } from '../report.js';
const BLOCK = /^(.+):(\d+\.\d+,\d+\.\d+) (\d{1,6}) (\d+)$/;
export const reader = {
    recognises: ({ text }) => /^\s*mode: (?:set|count|atomic)[ \t]*(?:\n|$)/.test(text),
    read({ text }) {
        const files = new Map();
        for (const [row] of text.matchAll(/\S(?:.*\S)?/g)) {
            // Profiles are often joined with `cat`.
            if (row.startsWith('mode: '))
                continue;
            const [, path = '', position, statements, count] = BLOCK.exec(row) ?? giveUp(`it has a damaged line, ${quote(row)}`);
            const file = memoized(files, path, () => sourceFile(path));
            // With `-coverpkg`, each test binary lists the same block again.
            addLine(file, `${position}×${statements}`, count);
        }
        return { kind: 'coverage', files: [...files.values()], importPaths: true };
    },
};
