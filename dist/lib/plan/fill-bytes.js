import { decode, encode } from '../text/encoding.js';
import { checkSize, DOCUMENT_SIZE } from '../text/limits.js';
import { findZones } from '../zones/find.js';
/** `after` is the document's new bytes, in its own encoding, if they differ. */
export function fillBytes(filler, document, scope) {
    const legacy = document.encoding.charset === 'windows-1252';
    const filled = filler.fill(document, scope, legacy);
    if (filled.text === document.text)
        return { filled };
    let after = encode(filled.text, document.encoding);
    // If its only legacy bytes were in a zone, the next run reads UTF-8. Write what that run would.
    const next = legacy ? decode(after) : undefined;
    if (next?.encoding.charset === 'utf-8') {
        after = encode(filler.fill(findZones(next.text, document.syntax), scope).text, next.encoding);
    }
    checkSize(after.length, DOCUMENT_SIZE, document.file);
    return { filled, after };
}
