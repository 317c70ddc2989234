/** Everything needed to turn decoded text back into the very same bytes. */
export interface Encoding {
    charset: 'utf-8' | 'utf-16le' | 'utf-16be';
    mark: readonly number[];
}
export interface Decoded {
    bytes: Uint8Array;
    text: string;
    encoding: Encoding;
}
/** Decodes without loss, or refuses the file. */
export declare function decode(bytes: Uint8Array, file?: string): Decoded;
export declare function encode(text: string, { charset, mark }: Encoding): Uint8Array;
/** For bytes that are only shown or searched, and may be no text. What cannot be read becomes U+FFFD. */
export declare function roughText(bytes: Uint8Array): string;
export declare function utf8(text: string): Uint8Array;
/** The text, with any byte-order mark left in, or nothing when the bytes are not UTF-8. */
export declare function strictUtf8(bytes: Uint8Array): string | undefined;
/** As pre-commit's hooks want a text: no space at a line's end, and one newline at its own. */
export declare function withCleanWhitespace(bytes: Uint8Array): Uint8Array;
