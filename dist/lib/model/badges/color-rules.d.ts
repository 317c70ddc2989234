/**
 * The colour for a value: that of its word, else of the highest step it reaches, else of its
 * status.
 */
export declare function colorFor(value: string, steps?: Record<string, string>): string;
