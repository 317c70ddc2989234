// What can be said of a range of versions without the libraries that least-version.ts loads.

export const RANGE_SYNTAXES = ['node', 'python', 'php', 'ruby', 'java', 'dotnet'] as const

export type RangeSyntax = (typeof RANGE_SYNTAXES)[number]

export type LeastVersion = (range: string, syntax?: RangeSyntax) => string | undefined
