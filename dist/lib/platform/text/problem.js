// Errors and warnings, each with a code and a place.
import { maskSecrets } from './secrets.js';
export function error(code, message, place) {
    return { ...place, severity: 'error', code, message };
}
export function warning(code, message, place) {
    return { ...place, severity: 'warning', code, message };
}
export function isError(problem) {
    return problem.severity === 'error';
}
/** Thrown where work cannot go on. Its problems are fit to show as they are. */
export class ProblemError extends Error {
    name = 'ProblemError';
    problems;
    constructor(problems) {
        super(problems.map(formatProblem).join('\n'));
        this.problems = problems;
    }
}
export function fail(code, message, place) {
    throw new ProblemError([error(code, message, place)]);
}
export function messageOf(thrown) {
    return thrown instanceof Error ? thrown.message : String(thrown);
}
/** The problems behind anything thrown, so that no entry point shows a stack trace. */
export function problemsOf(thrown) {
    if (thrown instanceof ProblemError)
        return thrown.problems;
    return [error('run/failed', messageOf(thrown))];
}
/** Runs one step of many: its problems join the list, and the other steps still get their turn. */
export async function collecting(problems, step, place) {
    try {
        return await step();
    }
    catch (thrown) {
        problems.push(...placed(thrown, place));
        return undefined;
    }
}
/** The same, for a step that does not wait. */
export function collectingSync(problems, step, place) {
    try {
        return step();
    }
    catch (thrown) {
        problems.push(...placed(thrown, place?.()));
        return undefined;
    }
}
/** The step's result, or nothing where it has a problem that is not worth reporting here. */
export function tryOrUndefined(step) {
    return collecting([], step);
}
/** The same, for a step that does not wait. */
export function tryOrUndefinedSync(step) {
    return collectingSync([], step);
}
/** Runs a step that does not know where it is, and gives its problems a place. */
export function locating(place, step) {
    try {
        return step();
    }
    catch (thrown) {
        throw new ProblemError(placed(thrown, place()));
    }
}
function placed(thrown, place) {
    if (!(thrown instanceof ProblemError))
        throw thrown;
    return thrown.problems.map((problem) => (problem.file ? problem : { ...problem, ...place }));
}
/** Each problem once, in reading order. */
export function sortedProblems(problems) {
    const distinct = new Map(problems.map((problem) => [formatProblem(problem), problem]));
    return [...distinct.values()].sort((a, b) => compareText(a.file ?? '', b.file ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
}
/** Orders by code unit, which no locale can change. */
export function compareText(a, b) {
    return Number(a > b) - Number(a < b);
}
export function formatPlace({ file, line, column }) {
    return [file, line, column].filter((part) => part !== undefined).join(':');
}
export function formatProblem(problem) {
    const parts = [formatPlace(problem), problem.severity, problem.message, problem.code];
    return parts.filter(Boolean).join('  ');
}
/** Users' text inside a message: on one line, and short enough to read. */
export function quote(text) {
    return quoteUpTo(160, text);
}
/** A URL that the reader may want to copy is given more room. */
export function quoteUrl(url) {
    return quoteUpTo(300, url);
}
function quoteUpTo(longest, typed) {
    // A cut could otherwise leave a password without the `@` that marks it.
    const text = maskSecrets(typed.slice(0, longest * 10));
    const line = text.slice(0, longest + 1).replace(/[\r\n]+/g, ' ');
    return `\`${text.length > longest ? `${line.slice(0, longest - 1)}…` : line}\``;
}
export function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The first few names, and how many more there are. */
export function listUpTo(most, names) {
    const more = names.length > most ? ` and ${names.length - most} more` : '';
    return names.slice(0, most).join(', ') + more;
}
