/** What `srcLight`, `src-light` and `SRC_LIGHT` have in common. */
export declare function foldKey(key: string): string;
/** The key that is `wanted` in another spelling. */
export declare function likeKey<Key extends string>(keys: Iterable<Key>, wanted: string): Key | undefined;
/** The known word that `typed` is probably a slip for. */
export declare function nearest(typed: string, known: Iterable<string>): string | undefined;
/** The remedy for an unknown word: its nearest neighbour, or else the choices. */
export declare function suggest(typed: string, known: readonly string[]): string;
export declare function escapeRegExp(text: string): string;
/** Matches this text and no other, by default in any letter case. */
export declare function exactly(text: string, flags?: string): RegExp;
/** A pattern for these words, with any white space between them. */
export declare function wordsPattern(text: string): string;
