// Markdown, as GitHub reads it. Its markers are HTML comments.

import { serialize } from '../../../core/html.js'
import { suspectedMarkers } from '../marker.js'
import type { Markup } from '../markup.js'
import { type Comment, commentsIn } from './comments.js'
import { piecesAround } from './pieces.js'
import type { MarkdownPlacement } from './placement.js'
import { zonesOf } from './zones.js'

export const markdown: Markup<Comment, MarkdownPlacement> = {
  name: 'Markdown',
  files: /\.(?:md|markdown|mdown|mkdn?)$/i,
  parser: 'markdown',
  marker: (words) => `<!-- assets ${words} -->`,
  findMarkers(text, parse, file) {
    const { pieces } = piecesAround(text, suspectedMarkers(text, '<!--', '-->'), parse, file)
    return pieces.flatMap(({ tree, shift }) => commentsIn(tree, text, shift))
  },
  ...zonesOf({ write: serialize, isHtml: true }),
}
