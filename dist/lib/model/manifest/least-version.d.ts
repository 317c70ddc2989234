/** Each gives nothing for a range with no lower bound, such as `*`. */
declare const SYNTAXES: {
    node: typeof bySemver;
    python: (range: string) => string | undefined;
    php: typeof likeSemver;
    ruby: typeof likeSemver;
    java: (range: string) => string | undefined;
    dotnet: (list: string) => string | undefined;
};
export type RangeSyntax = keyof typeof SYNTAXES;
export declare const RANGE_SYNTAXES: RangeSyntax[];
export declare function leastVersion(range: string, syntax?: "node" | "php" | "python" | "ruby" | "java" | "dotnet"): string | undefined;
/** With as many parts as the range has, so `>=18` gives 18 and `>16` gives 17. */
declare function bySemver(range: string): string | undefined;
/** Composer, Poetry and RubyGems differ from npm in their separators, and in that 7.1.1 is above 7.1. */
declare function likeSemver(range: string): string | undefined;
/** The lowest number in any text that is no upper bound. Release 670a65b read every range so. */
export declare function lowestNumberIn(text: string): string | undefined;
export {};
