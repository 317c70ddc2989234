export type Dialect = 'markdown' | 'mdx';
export type Reading = {
    kind: 'start' | 'end';
    parameters: string;
} | {
    kind: 'near-miss';
    meant: 'start' | 'end';
};
/** No comment longer than this is a marker, which bounds the work on each comment. */
export declare const LONGEST_MARKER = 2000;
/** What the inside of a comment means to us, if anything. */
export declare function readComment(inside: string): Reading | undefined;
export declare function markerText(words: string, dialect: Dialect): string;
/** For a message. */
export declare function markerPair(dialect: Dialect): string;
export declare function dialectOf(path: string | undefined): Dialect;
/** `name=value` pairs; a bare name means true. Nothing, when the text is not such a list. */
export declare function parseParameters(text: string): Array<[string, string]> | undefined;
