// Fills a document in its own encoding.
import { decode, spliceBytes } from '../../platform/text/encoding.js';
import { checkSize, DOCUMENT_SIZE } from '../../platform/text/limits.js';
/** `after` is the document's new bytes, in its own encoding, if they differ. */
export function fillBytes(renderer, document) {
    const legacy = document.encoding.charset === 'windows-1252';
    const filled = renderer.fill(document, legacy);
    if (filled.text === document.text)
        return { filled, after: undefined };
    let after = spliceBytes(document, filled.edits);
    // If its only legacy bytes were in a zone, the next run reads UTF-8. Write what that run would.
    if (legacy && decode(after).encoding.charset === 'utf-8') {
        const { edits } = renderer.fill(document);
        after = spliceBytes(document, edits, 'utf-8');
    }
    checkSize(after.length, DOCUMENT_SIZE, document.file);
    return { filled, after };
}
