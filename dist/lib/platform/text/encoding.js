// Bytes to text and back, in the encoding that a file came in.
import { fail } from './problem.js';
const UTF8 = new TextEncoder();
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const MARKS = [
    { charset: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
    { charset: 'utf-16le', mark: [0xff, 0xfe] },
    { charset: 'utf-16be', mark: [0xfe, 0xff] },
];
// Bytes 0x80 to 0x9f. TextDecoder reads them as Latin-1 in some releases of Node, and cannot
// encode.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/**
 * Decodes without loss. Whatever is not Unicode is read as Windows-1252, where each byte is one
 * character, so that a document in any other code page survives too.
 */
export function decode(bytes, file) {
    const marked = MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
    const mark = marked?.mark ?? [];
    const body = bytes.subarray(mark.length);
    const charset = marked?.charset ?? guessCharset(body);
    if (charset === 'utf-8') {
        const text = strictUtf8(body);
        if (text !== undefined)
            return { bytes, text, encoding: { charset, mark } };
        return { bytes, text: decodeWindows1252(body), encoding: { charset: 'windows-1252', mark } };
    }
    const text = body.length % 2 === 0 ? decodeUtf16(body, charset === 'utf-16le') : '\0';
    if (text.includes('\0')) {
        fail('file/encoding', 'This is UTF-32, damaged UTF-16 or not text. Save it as UTF-8.', { file });
    }
    return { bytes, text, encoding: { charset, mark } };
}
/** In Windows-1252 the text may hold only characters that `decode` gave, and ASCII. */
export function encode(text, { charset, mark }) {
    return concatenate([Uint8Array.from(mark), encodeBody(text, charset)]);
}
/** Applies edits of the text to its bytes. What lies outside them is copied, never encoded again. */
export function spliceBytes({ bytes, text, encoding: { charset, mark } }, edits, writtenAs = charset) {
    const parts = [];
    const sizeOf = (start, end) => encodeBody(text.slice(start, end), charset).length;
    let [character, byte, kept] = [0, mark.length, 0];
    for (const edit of edits) {
        byte += sizeOf(character, edit.start);
        const isKept = edit.text === text.slice(edit.start, edit.end);
        parts.push(bytes.subarray(kept, byte), encodeBody(edit.text, isKept ? charset : writtenAs));
        byte += sizeOf(edit.start, edit.end);
        character = edit.end;
        kept = byte;
    }
    return concatenate([...parts, bytes.subarray(kept)]);
}
export function concatenate(parts) {
    const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
    let at = 0;
    for (const part of parts) {
        bytes.set(part, at);
        at += part.length;
    }
    return bytes;
}
export function utf8(text) {
    return UTF8.encode(text);
}
/** The text, with any byte-order mark left in, or nothing when the bytes are not UTF-8. */
export function strictUtf8(bytes) {
    try {
        return STRICT_UTF8.decode(bytes);
    }
    catch {
        return undefined;
    }
}
/** With no mark, UTF-16 shows as the zero half of each ASCII character. */
function guessCharset(bytes) {
    const sample = bytes.subarray(0, 4096);
    if (!sample.includes(0))
        return 'utf-8';
    const zeros = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (Math.max(even, odd) < sample.length / 20)
        return 'utf-8';
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function fromCodeUnits(length, unitAt) {
    const pieces = [];
    for (let start = 0; start < length; start += 8192) {
        const units = [];
        const end = Math.min(length, start + 8192);
        for (let index = start; index < end; index++)
            units.push(unitAt(index));
        pieces.push(String.fromCharCode(...units));
    }
    return pieces.join('');
}
// TextDecoder would replace a lone surrogate, and so change a byte outside a zone.
function decodeUtf16(bytes, littleEndian) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return fromCodeUnits(bytes.length / 2, (index) => view.getUint16(index * 2, littleEndian));
}
function decodeWindows1252(bytes) {
    return fromCodeUnits(bytes.length, (index) => {
        const byte = bytes[index] ?? 0;
        return byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
    });
}
/** With no byte-order mark. */
export function encodeBody(text, charset) {
    if (charset === 'utf-8')
        return utf8(text);
    const wide = charset !== 'windows-1252';
    const bytes = new Uint8Array(text.length * (wide ? 2 : 1));
    const view = new DataView(bytes.buffer);
    for (let index = 0; index < text.length; index++) {
        const unit = text.charCodeAt(index);
        if (wide)
            view.setUint16(index * 2, unit, charset === 'utf-16le');
        else
            bytes[index] = unit < 0x100 ? unit : 0x80 + WINDOWS_1252.indexOf(text.charAt(index));
    }
    return bytes;
}
/** As pre-commit's hooks want a text: no space at a line's end, and one newline at its own. */
export function withCleanWhitespace(bytes) {
    const text = bytes.includes(0) ? undefined : strictUtf8(bytes);
    if (text === undefined)
        return bytes;
    const lines = text.trimEnd().split(/\r?\n/);
    return utf8(lines.map((line) => `${line.trimEnd()}\n`).join(''));
}
