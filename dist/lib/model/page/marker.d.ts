import type { Span } from '../../platform/text/splice.js';
export type Reading = {
    kind: 'start' | 'end';
    parameters: string;
} | {
    kind: 'near-miss';
    meant: 'start' | 'end';
};
/** What the inside of a comment means to us, if anything. */
export declare function readComment(inside: string): Reading | undefined;
/** From each likely start marker to the next marker, going by the text alone. Some will be in code. */
export declare function suspectedZones(text: string, open: string, close: string): Span[];
/** `name=value` pairs; a bare name means true. A remark in round brackets may follow them. Throws a `ProblemError` with no place. */
export declare function parseParameters(text: string): Array<[string, string]>;
