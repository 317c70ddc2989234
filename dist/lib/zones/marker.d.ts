export type Dialect = 'markdown' | 'mdx';
export type Reading = {
    kind: 'start' | 'end';
    parameters: string;
} | {
    kind: 'near-miss';
    meant: 'start' | 'end';
};
/** What the inside of a comment means to us, if anything. */
export declare function readComment(inside: string): Reading | undefined;
/**
 * Where a marker or a near miss may end, going by the text alone. Some will turn out to be in code.
 */
export declare function suspectedMarkers(text: string, dialect: Dialect): number[];
export declare function markerText(words: string, dialect: Dialect): string;
/** For a message. */
export declare function markerPair(dialect: Dialect): string;
export declare function dialectOf(path: string | undefined): Dialect;
/** `name=value` pairs; a bare name means true. Nothing, when the text is not such a list. */
export declare function parseParameters(text: string): Array<[string, string]> | undefined;
