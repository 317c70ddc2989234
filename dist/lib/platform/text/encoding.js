// Bytes to text and back: UTF-8, or what a byte-order mark says.
import { createLocator } from './lines.js';
import { fail } from './problem.js';
const PLAIN = { charset: 'utf-8', mark: [] };
const MARKED = [
    { charset: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
    { charset: 'utf-16le', mark: [0xff, 0xfe] },
    { charset: 'utf-16be', mark: [0xfe, 0xff] },
];
/** Decodes without loss, or refuses the file. */
export function decode(bytes, file) {
    const encoding = encodingOf(bytes);
    const text = strictText(bytes, new TextDecoder(encoding.charset, { fatal: true }));
    // UTF-32, and UTF-16 without its mark, decode without an error, but start with a NUL.
    if (text !== undefined && !text.slice(0, 2).includes('\0'))
        return { bytes, text, encoding };
    const shown = roughText(bytes);
    fail('file/encoding', 'This file is not UTF-8, or UTF-16 with a byte-order mark. Please save it as UTF-8.', createLocator(shown, file)(Math.max(0, shown.indexOf('\ufffd'))));
}
export function encode(text, { charset, mark }) {
    const marked = mark.length > 0 ? `\ufeff${text}` : text;
    if (charset === 'utf-8')
        return utf8(marked);
    // TextEncoder writes only UTF-8, and a browser has no Buffer.
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let index = 0; index < marked.length; index++)
        view.setUint16(index * 2, marked.charCodeAt(index), charset === 'utf-16le');
    return new Uint8Array(view.buffer);
}
/** For bytes that are only shown or searched, and may be no text. What cannot be read becomes U+FFFD. */
export function roughText(bytes) {
    return new TextDecoder(encodingOf(bytes).charset).decode(bytes);
}
export function utf8(text) {
    return new TextEncoder().encode(text);
}
/** The text, with any byte-order mark left in, or nothing when the bytes are not UTF-8. */
export function strictUtf8(bytes) {
    if (bytes.includes(0))
        return undefined;
    return strictText(bytes, new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }));
}
/** As pre-commit's hooks want a text: no space at a line's end, and one newline at its own. */
export function withCleanWhitespace(bytes) {
    const lines = strictUtf8(bytes)?.trimEnd().split(/\r?\n/);
    return lines ? utf8(lines.map((line) => `${line.trimEnd()}\n`).join('')) : bytes;
}
function encodingOf(bytes) {
    return MARKED.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte)) ?? PLAIN;
}
function strictText(bytes, decoder) {
    try {
        return decoder.decode(bytes);
    }
    catch {
        return undefined;
    }
}
