// What can be said of a range of versions without the libraries that least-version.ts loads.
export const RANGE_SYNTAXES = ['node', 'python', 'php', 'ruby', 'java', 'dotnet'];
