import type { Edit } from './splice.js';
type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
/** Everything needed to turn decoded text back into the very same bytes. */
export interface Encoding {
    charset: Charset;
    mark: readonly number[];
}
export interface Decoded {
    bytes: Uint8Array;
    text: string;
    encoding: Encoding;
}
/**
 * Decodes without loss. Whatever is not Unicode is read as Windows-1252, where each byte is one
 * character, so that a document in any other code page survives too.
 */
export declare function decode(bytes: Uint8Array, file?: string): Decoded;
/** In Windows-1252 the text may hold only characters that `decode` gave, and ASCII. */
export declare function encode(text: string, { charset, mark }: Encoding): Uint8Array;
/** Applies edits of the text to its bytes. What lies outside them is copied, never encoded again. */
export declare function spliceBytes({ bytes, text, encoding: { charset, mark } }: Decoded, edits: readonly Edit[], writtenAs?: Charset): Uint8Array;
export declare function concatenate(parts: readonly Uint8Array[]): Uint8Array;
export declare function utf8(text: string): Uint8Array;
/** The text, with any byte-order mark left in, or nothing when the bytes are not UTF-8. */
export declare function strictUtf8(bytes: Uint8Array): string | undefined;
/** With no byte-order mark. */
export declare function encodeBody(text: string, charset: Charset): Uint8Array;
/** As pre-commit's hooks want a text: no space at a line's end, and one newline at its own. */
export declare function withCleanWhitespace(bytes: Uint8Array): Uint8Array;
export {};
