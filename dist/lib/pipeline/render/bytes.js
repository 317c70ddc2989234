// Fills a document in its own encoding.
import { encode } from '../../platform/text/encoding.js';
import { checkSize, DOCUMENT_SIZE } from '../../platform/text/limits.js';
/** `after` is the document's new bytes, in its own encoding, if they differ. */
export function fillBytes(renderer, document) {
    const filled = renderer.fill(document);
    if (filled.text === document.text)
        return { filled, after: undefined };
    const after = encode(filled.text, document.encoding);
    checkSize(after.length, DOCUMENT_SIZE, document.file);
    return { filled, after };
}
