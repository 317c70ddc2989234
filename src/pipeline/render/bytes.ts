// Fills a document in its own encoding.

import {
  concatenate,
  type Decoded,
  decode,
  type Encoding,
  encodeBody,
} from '../../platform/text/encoding.js'
import { checkSize, DOCUMENT_SIZE } from '../../platform/text/limits.js'
import type { Edit } from '../../platform/text/splice.js'
import type { Sectioned } from '../open/sections.js'
import type { Filled, Renderer } from './renderer.js'

/** `after` is the document's new bytes, in its own encoding, if they differ. */
export function fillBytes(
  renderer: Renderer,
  document: Sectioned & Decoded,
): { filled: Filled; after: Uint8Array | undefined } {
  const legacy = document.encoding.charset === 'windows-1252'
  const filled = renderer.fill(document, legacy)
  if (filled.text === document.text) return { filled, after: undefined }

  let after = spliceBytes(document, filled.edits, document.encoding.charset)
  // If its only legacy bytes were in a zone, the next run reads UTF-8. Write what that run would.
  if (legacy && decode(after).encoding.charset === 'utf-8') {
    const { edits } = renderer.fill(document)
    after = spliceBytes(document, edits, 'utf-8')
  }
  checkSize(after.length, DOCUMENT_SIZE, document.file)
  return { filled, after }
}

/** What lies outside the edits is copied from the original bytes, never encoded again. */
function spliceBytes(
  { bytes, text, encoding: { charset, mark } }: Decoded,
  edits: readonly Edit[],
  writtenAs: Encoding['charset'],
): Uint8Array {
  const parts: Uint8Array[] = []
  const sizeOf = (start: number, end: number): number =>
    encodeBody(text.slice(start, end), charset).length
  let [character, byte, kept] = [0, mark.length, 0]
  for (const edit of edits) {
    byte += sizeOf(character, edit.start)
    const isKept = edit.text === text.slice(edit.start, edit.end)
    parts.push(bytes.subarray(kept, byte), encodeBody(edit.text, isKept ? charset : writtenAs))
    byte += sizeOf(edit.start, edit.end)
    character = edit.end
    kept = byte
  }
  return concatenate([...parts, bytes.subarray(kept)])
}
