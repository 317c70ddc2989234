// What Markdown and MDX do alike with a zone, given how each writes a tag.

import type { Markup } from '../markup.js'
import type { Comment } from './comments.js'
import { type Dialect, layOutTags } from './layout.js'
import { layOutMarkdown } from './layout-markdown.js'
import { type MarkdownPlacement, placeZone } from './placement.js'
import { normalizedView } from './white-space.js'
import { partsOfZone } from './zone-parts.js'

type Methods = Pick<
  Markup<Comment, MarkdownPlacement>,
  'place' | 'layOut' | 'shows' | 'partsOfZone'
>

export function zonesOf(syntax: Dialect): Methods {
  const layOut: Methods['layOut'] = (content, placement) =>
    (content.format === 'markdown' ? layOutMarkdown(content, placement, syntax) : undefined) ??
    layOutTags(content, placement, syntax)

  return {
    place: placeZone,
    layOut,
    partsOfZone: (text, zone, { margin }) => partsOfZone(text, zone, margin),
    shows(text, content, placement) {
      const hasMarkdown = content.format === 'markdown'
      return placementsFor(text, placement).some((each) => {
        const seen = normalizedView(text, each, syntax, hasMarkdown)
        return (
          seen !== undefined &&
          seen === normalizedView(layOut(content, each), each, syntax, hasMarkdown)
        )
      })
    },
  }
}

/** A formatter moves markers too, so a zone may have been written for another place than its own. */
function placementsFor(text: string, placement: MarkdownPlacement): MarkdownPlacement[] {
  // Without its indent, a zone from inside a paragraph stands alone, and has no `<p>`.
  if (placement.form === 'inline' && placement.alone)
    return [placement, { ...placement, alone: 'nested' }]
  const wasInline = placement.form !== 'inline' && /\S$/.test(text)
  const wasBlock =
    placement.form === 'html' && !placement.inElement && /^[ \t]*\r?\n[ \t>]*\r?\n/.test(text)
  if (wasInline) return [placement, { ...placement, form: 'inline' }]
  return wasBlock ? [placement, { ...placement, form: 'block' }] : [placement]
}
