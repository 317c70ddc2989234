// A data file's text, and safe ways into the data that it holds.
import { decode } from './encoding.js';
import { createLocator, withUnixEndings } from './lines.js';
import { fail } from './problem.js';
// Western words have an accent or two in a row; Cyrillic, Greek or CJK bytes come in long runs.
// A pair that is valid UTF-8 means a file that mixes two encodings.
const NOT_WESTERN = /[^\0-\x7f\xa0]{4}|[ÂÃ][\xa0-\xbf]|â€/;
/**
 * The text of a file whose meaning we use, such as a manifest or a lock. Unlike a document, it
 * is not enough to keep its bytes, so a doubtful code page is refused.
 */
export function dataText(bytes, file) {
    const { text, encoding } = decode(bytes, file);
    const doubtful = encoding.charset === 'windows-1252' ? NOT_WESTERN.exec(text) : null;
    if (doubtful) {
        fail('file/encoding', 'This file is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.', createLocator(text, file)(doubtful.index));
    }
    return withUnixEndings(text);
}
export function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value at a path of keys. Only own keys count: `constructor` is not a field of a file. */
export function valueAt(data, keys) {
    let value = data;
    for (const key of keys) {
        if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key))
            return undefined;
        value = Reflect.get(value, key);
    }
    return value;
}
/** A string, number or boolean as text; nothing for a list, an object or null. */
export function scalarText(value) {
    return ['string', 'number', 'boolean', 'bigint'].includes(typeof value)
        ? String(value)
        : undefined;
}
