// Where the top of a page ends.

import { loadParser, withoutParser } from '../markup/load.js'
import { proseOffsets } from '../markup/markdown/pieces.js'
import type { Parse, Parser } from '../markup/markup.js'

const HEADING = /^ {0,3}(##?|==)[ \t]|^[^\s<>|-].*(?:\r\n?|\n) {0,3}(?:=+|(--+))[ \t]*$|<h1[\s>]/gim

/** Where the top of the page ends: at the first second-level heading, unless that is the title. */
export async function headerEnd(text: string): Promise<number> {
  const find = ({ parse }: Parser): number => findEnd(text, parse)
  return withoutParser(find) ?? find(await loadParser({ parser: 'markdown' }))
}

function findEnd(text: string, parse: Parse): number {
  const isSecondLevel = new Map(
    Array.from(text.matchAll(HEADING), ({ 1: hashes, 2: dashes, index }) => [
      index,
      hashes?.length === 2 || dashes !== undefined,
    ]),
  )
  let hasTitle = false
  for (const offset of proseOffsets(text, [...isSecondLevel.keys()], parse)) {
    if (hasTitle && isSecondLevel.get(offset)) return offset
    hasTitle = true
  }
  return text.length
}
