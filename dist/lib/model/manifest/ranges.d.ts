export declare const RANGE_SYNTAXES: readonly ["node", "python", "php", "ruby", "java", "dotnet"];
export type RangeSyntax = (typeof RANGE_SYNTAXES)[number];
export type LeastVersion = (range: string, syntax?: RangeSyntax) => string | undefined;
export declare const NUMBER: RegExp;
/** The lowest number in any text that is no upper bound. Release 670a65b read every range so. */
export declare function lowestNumberIn(text: string): string | undefined;
export declare function lowest(versions: string[]): string | undefined;
