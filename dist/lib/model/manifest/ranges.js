// What can be said of a range of versions without the libraries that least-version.ts loads.
export const RANGE_SYNTAXES = ['node', 'python', 'php', 'ruby', 'java', 'dotnet'];
export const NUMBER = /\d+(?:\.\d+)*/g;
/** The lowest number in any text that is no upper bound. Release 670a65b read every range so. */
export function lowestNumberIn(text) {
    const numbers = Array.from(text.matchAll(/(<=?|!=)? *([a-z]*)(\d+(?:\.\d+)*)/gi));
    return lowest(numbers.flatMap(([, upper, word, version = '']) => upper || word === 'netstandard' || (word === 'net' && !version.includes('.')) ? [] : version));
}
export function lowest(versions) {
    return versions.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }))[0];
}
