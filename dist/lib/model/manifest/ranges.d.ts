export declare const RANGE_SYNTAXES: readonly ["node", "python", "php", "ruby", "java", "dotnet"];
export type RangeSyntax = (typeof RANGE_SYNTAXES)[number];
export type LeastVersion = (range: string, syntax?: RangeSyntax) => string | undefined;
