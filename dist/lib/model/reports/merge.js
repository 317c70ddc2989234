// Merges coverage reports line by line, wherever they speak of the same source file.
import { memoized } from '../../platform/text/memoize.js';
import { giveUp, sumOf } from './report.js';
const CANNOT_MERGE = 'some of its reports have only totals, or count in other units, so code that they share would count twice. Have the tool write a format that lists each line, such as lcov';
const ADDED = 'some of its reports have only totals. Those count different numbers of lines, so they were taken for different code and added up';
const AT_LEAST = 'its reports do not say which branches of a line each took, so the figure is the least that it can be. lcov reports do say';
/** A percentage with at most two decimals. `total` counts lines and branches together. */
export function coverageOf(reports, part) {
    const doubts = new Set();
    const metrics = part === 'total' ? ['lines', 'branches'] : [part];
    const tallies = metrics.flatMap((metric) => talliesOf(reports, metric, doubts));
    return { value: percentage(tallies, part), caveat: [...doubts][0] };
}
/** What one report counts, with nothing merged. */
export function tallyIn({ stated, files }, metric) {
    return stated?.[metric] ?? sumOf(files.map((file) => tallyOfFile(file, metric)));
}
export function tallyOfFile(file, metric) {
    return file.stated[metric] ?? counted(file, metric);
}
function talliesOf(reports, metric, doubts) {
    if (reports.some(({ files }) => files.length === 0))
        return withoutMerging(reports.map((report) => tallyIn(report, metric)), doubts);
    const groups = partsByFile(reports);
    const shared = [...groups.values()].filter((parts) => parts.some(({ report }) => report !== parts[0]?.report));
    const sharing = new Set(shared.flatMap((parts) => parts.map(({ report }) => report)));
    // A report that shares no file with another is taken at its word.
    const whole = new Set(reports.filter((report) => !sharing.has(report) && report.stated?.[metric]));
    return [
        ...[...whole].flatMap(({ stated }) => stated?.[metric] ?? []),
        ...[...groups.values()].flatMap((parts) => whole.has(parts[0].report) ? [] : merge(parts, metric, doubts)),
    ];
}
function merge(parts, metric, doubts) {
    const detailed = parts.filter(({ file }) => file[metric].size > 0);
    const units = new Set(detailed.map(({ file }) => typeof file.lines.keys().next().value));
    const bare = parts.filter(({ file }) => file[metric].size === 0 && file.stated[metric]?.total);
    const apart = metric === 'lines' && units.size > 1 ? parts : bare;
    const merged = detailed.filter((part) => !apart.includes(part));
    const own = apart.map(({ file }) => tallyOfFile(file, metric));
    if (own.length > 0 && merged.length > 0)
        giveUp(CANNOT_MERGE);
    if (merged.length === 0)
        return withoutMerging(own, doubts);
    const files = merged.map(({ file }) => file);
    const union = metric === 'lines' ? mergeLines(files) : mergeBranches(merged, doubts);
    return [sumOf([union, unlisted(files, metric, union)])];
}
/** Counts that agree are of the same code, as in the legs of a matrix. Counts of different sizes are of different code. */
function withoutMerging(tallies, doubts) {
    const distinct = new Map(tallies.map((tally) => [`${tally.covered}/${tally.total}`, tally]));
    if (new Set(tallies.map(({ total }) => total)).size < distinct.size)
        giveUp(CANNOT_MERGE);
    if (distinct.size > 1)
        doubts.add(ADDED);
    return [...distinct.values()];
}
/** What a report lists for a file, whatever totals it states. */
export function counted(file, metric) {
    return metric === 'lines' ? mergeLines([file]) : sumOf(file.branches.values());
}
/**
 * What a tool counts beyond the lines that it lists, or short of them: PHPUnit lists a line that
 * opens a method as a method, and coverage.py lists a docstring as run.
 */
function unlisted(files, metric, union) {
    const gaps = files.map((file) => {
        const [listed, stated = listed] = [counted(file, metric), file.stated[metric]];
        return { covered: stated.covered - listed.covered, total: stated.total - listed.total };
    });
    const [first = sumOf([])] = gaps;
    if (gaps.length === 1)
        return first;
    const surplus = gaps.find(({ covered, total }) => total < 0 && covered === total);
    if (surplus)
        return surplus;
    if (gaps.some(({ total }) => total !== first.total || total < 0))
        return sumOf([]);
    const covered = gaps.reduce((most, gap) => Math.max(most, gap.covered), first.covered);
    return {
        total: first.total,
        covered: Math.min(covered, union.total + first.total - union.covered),
    };
}
function mergeLines(files) {
    const tally = sumOf([]);
    const union = files.length === 1 ? files[0]?.lines : new Map();
    for (const { lines } of files.length === 1 ? [] : files) {
        for (const [line, hit] of lines)
            union?.set(line, hit || union.get(line) === true);
    }
    for (const [line, hit] of union ?? []) {
        // A block of Go says how many statements it holds.
        const weight = typeof line === 'string' ? Number(line.split('×')[1] ?? 1) : 1;
        tally.total += weight;
        if (hit)
            tally.covered += weight;
    }
    return tally;
}
function mergeBranches(parts, doubts) {
    // Each format has names of its own for a line's arms.
    const byLine = parts.some(({ report }) => report.format !== parts[0]?.report.format);
    const union = new Map();
    for (const { file } of parts) {
        const own = new Map();
        for (const [key, tally] of file.branches)
            memoized(own, byLine ? key.replace(/:.*/s, '') : key, () => []).push(tally);
        for (const [key, tallies] of own)
            memoized(union, key, () => []).push(sumOf(tallies));
    }
    return sumOf(Array.from(union.values(), (tallies) => {
        const most = (count) => Math.max(...tallies.map((tally) => tally[count]));
        const best = { covered: most('covered'), total: most('total') };
        if (best.covered < best.total && tallies.filter(({ covered }) => covered > 0).length > 1)
            doubts.add(AT_LEAST);
        return best;
    }));
}
function percentage(tallies, part) {
    if (!tallies.every(({ covered, total }) => covered >= 0 && covered <= total && Number.isFinite(total))) {
        giveUp('its counts make no sense');
    }
    const { covered, total } = sumOf(tallies);
    if (total === 0) {
        giveUp(part !== 'branches'
            ? 'it counts no lines'
            : 'it has no branch coverage. Have the tool measure branches, or remove `path: branches`');
    }
    // One line that is missed must not round up to all of them.
    return String(Math.min(Math.round((covered / total) * 10_000), covered < total ? 9999 : 10_000) / 100);
}
/** Each source file's own count, by its identity. */
export function talliesByFile(reports, metrics) {
    const tallyOf = (parts, metric) => merge(parts, metric, new Set());
    return new Map(Array.from(partsByFile(reports), ([identity, parts]) => [
        identity,
        sumOf(metrics.flatMap((metric) => tallyOf(parts, metric))),
    ]));
}
function partsByFile(reports) {
    const groups = new Map();
    for (const report of reports) {
        for (const [index, file] of report.files.entries())
            memoized(groups, report.identities[index] ?? '', () => []).push({ report, file });
    }
    return groups;
}
