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
export declare function suspectedMarkers(text: string, open: string, close: string): number[];
/** `name=value` pairs; a bare name means true. A remark in round brackets may follow them. Throws a `ProblemError` with no place. */
export declare function parseParameters(text: string): Array<[string, string]>;
