// A zone for a document that has no badges.

import { parseGfm } from '../../model/markup/markdown/full-parser.js'
import { spanOf } from '../../model/markup/markdown/offsets.js'
import type { Markup } from '../../model/markup/markup.js'
import { lineEnd, lineEndingAt } from '../../platform/text/lines.js'
import { splice } from '../../platform/text/splice.js'
import { markersFor } from './found.js'

/** Under the title, or else at the top. */
export function withNewZone(text: string, markup: Markup): string {
  const eol = lineEndingAt(text, 0)
  const zone = markersFor(markup, '').join(eol)
  const titleEnd = markup.isMarkdown ? markdownTitleEnd(text) : lineTitleEnd(text)
  if (titleEnd === undefined) return zone + eol + (text && eol) + text
  const at = lineEnd(text, titleEnd)
  return splice(text, [
    { start: at, end: at, text: eol + eol + zone + (at === text.length ? eol : '') },
  ])
}

function markdownTitleEnd(text: string): number | undefined {
  const [first, second] = parseGfm(text).children
  const matter = first && ['yaml', 'toml'].includes(first.type) ? first : undefined
  const opening = matter ? second : first
  const isTitle =
    opening?.type === 'heading' || (opening?.type === 'html' && /<h1[\s>]/i.test(opening.value))
  const above = isTitle ? opening : matter
  return above && spanOf(above).end
}

/** rst underlines its title. AsciiDoc's header runs from `=` to the first blank line. */
function lineTitleEnd(text: string): number | undefined {
  return /^\s*(?:(?:[=~#*^-]{2,}\r?\n)?.+\r?\n[=~#*^-]{2,}(?=\s*$|[ \t]*\r?\n)|(?:[:/].*\r?\n)*= .*(?:\r?\n.+)*)/.exec(
    text,
  )?.[0].length
}
