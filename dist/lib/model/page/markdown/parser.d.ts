import type { Root } from 'mdast';
/**
 * Throws a `ProblemError` with no place for a piece that is past the limits. `lead` stands before the
 * piece, and does not count.
 */
export declare function parseMarkdown(source: string, lead?: string, needsLinks?: boolean): Root;
/** remark skips a leading byte-order mark and counts from behind it. By now one can only be content. */
export declare function forRemark(source: string): string;
