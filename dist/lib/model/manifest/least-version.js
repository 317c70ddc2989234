// The least version that a range allows, in the syntax of each ecosystem.
import { validRange as isPep440, minSatisfying } from '@renovatebot/pep440/lib/specifier.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
const LONGEST_RANGE = 1000;
const NUMBER = /\d+(?:\.\d+)*/g;
/** Each gives nothing for a range with no lower bound, such as `*`. */
const SYNTAXES = {
    node: bySemver,
    python: (range) => (isPep440(range) ? byPep440(range) : likeSemver(range)),
    php: likeSemver,
    ruby: likeSemver,
    // Java 8 and earlier are also called 1.8 and so on.
    java: (range) => /^\[?(?:1\.)?(\d+)/.exec(range)?.[1],
    // .NET Standard and .NET Framework count in numbers of their own.
    dotnet: (list) => lowest(list.match(/(?<=\bnet(?:coreapp)?)\d+\.\d+/gi) ?? []),
};
export function leastVersion(range, syntax = syntaxOf(range)) {
    return range.length > LONGEST_RANGE ? undefined : SYNTAXES[syntax](range.trim());
}
function syntaxOf(range) {
    return /^net/i.test(range) ? 'dotnet' : validRange(range, true) ? 'node' : 'python';
}
/** With as many parts as the range has, so `>=18` gives 18 and `>16` gives 17. */
function bySemver(range) {
    const least = validRange(range, true) && minVersion(range, true);
    if (!least || least.major + least.minor === 0)
        return undefined;
    const whole = `${least.major}.${least.minor}.${least.patch}`;
    const spellings = [whole, whole.replace(/\.0$/, ''), whole.replace(/(?:\.0)+$/, '')];
    const typed = range.match(NUMBER) ?? [];
    return spellings.find((spelling) => typed.includes(spelling)) ?? spellings[2];
}
/** Composer, Poetry and RubyGems differ from npm in their separators, and in that 7.1.1 is above 7.1. */
function likeSemver(range) {
    return bySemver(range
        .replace(/!= *[\w.*]+|@\w+|(?<=\d)\.?[a-z]\w*/gi, '')
        .replace(/(?<![~=])>(?!=)/g, '>=')
        .replaceAll(',', ' ')
        .replace(/\|+/g, '||'));
}
function byPep440(range) {
    const bounds = range.match(/(?<=(?:>=?|[~=]=) *)\d+(?:\.\d+)*/g) ?? [];
    // `>=3.0,!=3.0.*` starts at 3.1.
    const beyond = Array.from(range.matchAll(/!= *(\d+)\.(\d+)/g), ([, a, b]) => `${a}.${Number(b) + 1}`);
    const inclusive = range.replace(/>(?!=)/g, '>=');
    return bounds.length > 0
        ? (minSatisfying([...bounds, ...beyond], inclusive) ?? undefined)
        : undefined;
}
function lowest(versions) {
    return versions.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }))[0];
}
