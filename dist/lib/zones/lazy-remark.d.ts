import type { Root } from 'mdast';
export type Parse = (source: string) => Root;
/**
 * remark skips a leading byte-order mark and counts from behind it. By now one can only be content.
 */
export declare function forRemark(source: string): string;
/** For callers that cannot wait. */
export declare function provideRemark(parse: Parse): void;
export declare function parseWithRemark(source: string): Root;
/**
 * Runs `work`, which must be pure, and runs it again with remark loaded if it turns out to need
 * that.
 */
export declare function withRemark<Result>(work: () => Result): Promise<Result>;
