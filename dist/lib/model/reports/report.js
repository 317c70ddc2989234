// What a reader of coverage or test reports is given, and what it gives.
import { fail } from '../../platform/text/problem.js';
/** The reason completes "Cannot refresh it: …". */
export function giveUp(reason) {
    fail('value/unavailable', reason);
}
export function sourceFile(...paths) {
    return { paths, lines: new Map(), branches: new Map(), stated: {} };
}
function wasHit(count) {
    const number = count === '' || count === null ? Number.NaN : Number(count);
    return Number.isNaN(number) ? giveUp('a line’s count is not a number') : number > 0;
}
/** A line that is listed twice counts once. */
export function addLine({ lines }, line, count) {
    lines.set(line, wasHit(count) || lines.get(line) === true);
}
export function addArm({ branches }, line, arm, count) {
    const key = `${line}:${arm}`;
    // Istanbul has no count for some arms, and writes `NaN`, which JSON makes null.
    const isTaken = count !== 'NaN' && count !== null && wasHit(count);
    branches.set(key, {
        covered: Number(isTaken || branches.get(key)?.covered === 1),
        total: 1,
    });
}
/** Nothing, where the report states no total. Some tools write `NaN` where there is nothing to count. */
export function tallyOf(covered, total) {
    return total === undefined || total === '' || covered === 'NaN' || total === 'NaN'
        ? undefined
        : { covered: Number(covered), total: Number(total) };
}
export function sumOf(tallies) {
    const sum = { covered: 0, total: 0 };
    for (const { covered, total } of tallies) {
        sum.covered += covered;
        sum.total += total;
    }
    return sum;
}
export function noTests() {
    return { kind: 'tests', passed: 0, failed: 0, skipped: 0, cases: new Map() };
}
export function testsOf(cases) {
    const tests = noTests();
    const seen = new Map();
    for (const { name, outcome } of cases) {
        tests[outcome]++;
        if (!name)
            continue;
        // Two tests may share a name.
        seen.set(name, (seen.get(name) ?? 0) + 1);
        tests.cases.set(`${name}#${seen.get(name)}`, outcome);
    }
    return tests;
}
/** A run that broke outside any test, as in a tear-down or a crash, must not look green. */
export function withRunFailure(tests, runFailed) {
    return runFailed && tests.failed === 0 ? { ...tests, failed: 1 } : tests;
}
export function entriesIn(data) {
    return typeof data === 'object' && data !== null ? Object.entries(data) : [];
}
