// SimpleCov's .resultset.json, in its old and new shape, and its JSON formatter's coverage.json.
import { isRecord, valueAt } from '../../../platform/text/data-text.js';
import { memoized } from '../../../platform/text/memoize.js';
import { quote } from '../../../platform/text/problem.js';
import { addArm, addLine, entriesIn, giveUp, sourceFile, } from '../report.js';
// SimpleCov's default `merge_timeout`. An older command stays in the file, and is not counted.
const MERGE_SECONDS = 600;
/** One for each command that counts, or the formatter's only one. */
function runsIn(json) {
    const runs = valueAt(json, ['meta', 'simplecov_version'])
        ? [json]
        : entriesIn(json).map(([, run]) => run);
    const timeOf = (run) => Number(valueAt(run, ['timestamp']) ?? Number.NaN);
    const newest = Math.max(...runs.map(timeOf).filter(Number.isFinite));
    return runs
        .filter((run) => !(newest - timeOf(run) >= MERGE_SECONDS))
        .map((run) => valueAt(run, ['coverage']))
        .filter(isRecord);
}
const linesOf = (entry) => Array.isArray(entry) ? entry : valueAt(entry, ['lines']);
export const reader = {
    recognises: ({ json }) => runsIn(json)
        .flatMap(entriesIn)
        .some(([, entry]) => Array.isArray(linesOf(entry))),
    read({ json }) {
        const files = new Map();
        for (const [path, entry] of runsIn(json).flatMap(entriesIn)) {
            const file = memoized(files, path, () => sourceFile(path));
            for (const [index, count] of entriesIn(linesOf(entry))) {
                // Neither null nor "ignored" is a line of code.
                if (typeof count === 'number')
                    addLine(file, Number(index) + 1, count);
            }
            addBranches(file, valueAt(entry, ['branches']));
        }
        const isRaw = !valueAt(json, ['meta', 'simplecov_version']);
        return { kind: 'coverage', files: [...files.values()], exclude: isRaw ? exclude : undefined };
    },
};
/** Each `# :nocov:` opens or closes a stretch that SimpleCov leaves out of its figure, but not of its results. */
function exclude({ paths, lines, branches }, source) {
    if (/#\s*simplecov\s*:\s*disable\b/.test(source))
        giveUp(`${quote(paths.join())} has \`simplecov:disable\`, which .resultset.json does not show. Have SimpleCov’s JSON formatter write coverage.json`);
    const skipped = new Set();
    let isOff = false;
    for (const [index, line] of source.split('\n').entries()) {
        if (/^\s*#\s*:nocov:/.test(line))
            isOff = !isOff;
        if (isOff)
            skipped.add(index + 1);
    }
    for (const line of skipped)
        lines.delete(line);
    for (const key of branches.keys())
        if (skipped.has(Number.parseInt(key, 10)))
            branches.delete(key);
}
function addBranches(file, branches) {
    for (const [key, branch] of entriesIn(branches)) {
        if (Array.isArray(branches)) {
            const count = valueAt(branch, ['coverage']);
            if (typeof count === 'number')
                addArm(file, valueAt(branch, ['start_line']), key, count);
        }
        else {
            // Each key is `[type, id, line, …]`.
            for (const [arm, count] of entriesIn(branch))
                addArm(file, key.split(', ')[2], [key, arm], count);
        }
    }
}
