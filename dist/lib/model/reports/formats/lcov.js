// lcov's tracefile, as its geninfo(1) describes it.
import { addArm, addLine, giveUp, sourceFile, tallyOf, } from '../report.js';
const RECORD = /^[ \t]*(SF:|DA:|LF:|LH:|BRDA:|BRF:|BRH:|end_of_record)(.*)/gm;
export const reader = {
    recognises: ({ text, root }) => !root && !/^\s*\{/.test(text) && /^[ \t]*SF:/m.test(text),
    read({ text }) {
        const files = [];
        let file;
        let totals = {};
        for (const [, key = '', rest = ''] of text.matchAll(RECORD)) {
            const fields = rest.split(',');
            if (key === 'SF:') {
                file = sourceFile(rest.trim());
                totals = {};
            }
            else if (!file)
                continue;
            else if (key === 'DA:')
                addLine(file, Number(fields[0]), fields[1]);
            // An arm's name may hold commas, and `-` says that its condition never ran.
            else if (key === 'BRDA:')
                addArm(file, fields[0], fields.slice(1, -1), fields.at(-1)?.trim().replace(/^-$/, '0'));
            else if (key !== 'end_of_record')
                totals[key] = rest;
            else {
                const stated = (hit, found) => hit in totals ? tallyOf(totals[hit], totals[found]) : undefined;
                files.push({
                    ...file,
                    stated: { lines: stated('LH:', 'LF:'), branches: stated('BRH:', 'BRF:') },
                });
                file = undefined;
            }
        }
        if (file)
            giveUp('its last record has no `end_of_record`, so it may be cut short');
        return { kind: 'coverage', files };
    },
};
