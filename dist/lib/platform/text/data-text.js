// A data file's text, and safe ways into the data that it holds.
import { decode } from './encoding.js';
import { withUnixEndings } from './lines.js';
/** The text of a file that is read and never written back, with `\n` line endings. */
export function dataText(bytes, file) {
    return withUnixEndings(decode(bytes, file).text);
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
